import { ReadError } from '../core/errors';
import { printable } from '../core/wording';

export function errorAt(line: number, message: string): ReadError {
  return new ReadError(`line ${line}: ${message}`);
}

/** Puts the file's name before a reader's message. Other errors pass unchanged. */
export function inFile(name: string, error: unknown): unknown {
  if (error instanceof ReadError) error.message = `${printable(name)}: ${error.message}`;
  return error;
}
