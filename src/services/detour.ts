import { printable } from '../core/wording';
import { IN_NODE } from './addresses';
import { ServiceError } from './errors';

const LONGEST_LINK = 8000;

/** Names may come from a stranger's link, so nothing in them may mean anything to a shell. */
function shellWord(word: string): string {
  return /^[\w.,:/=+-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`;
}

/** Adds a link and a command to the error of a call that a page could not make, or not wait for. */
export function withDetour(error: unknown, commandWords: string[], link?: string): unknown {
  if (IN_NODE || !(error instanceof ServiceError) || !['blocked', 'timeout'].includes(error.fault))
    return error;
  const patience = error.fault === 'timeout' ? ['--timeout', '600'] : [];
  return new ServiceError(error.fault, error.reason, {
    link: link && link.length <= LONGEST_LINK ? link : undefined,
    command: ['gingham', ...commandWords, ...patience].map(shellWord).join(' '),
  });
}
