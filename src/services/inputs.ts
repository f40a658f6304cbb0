import type { Supervision } from '../core/task';
import { namesService } from './names';
import type { ServiceOptions } from './options';

/** The input, or the list of inputs, with a service's answer in place of each name that asks for one. */
export async function withAnswers<Input>(
  input: Input,
  options: ServiceOptions & Supervision,
): Promise<Input | File> {
  const inputs: unknown[] = [input].flat();
  if (!inputs.some(namesService)) return input;
  const { retrieve } = await import('./retrieve');
  const files: unknown[] = [];
  for (const each of inputs)
    files.push(namesService(each) ? (await retrieve(each, options)).file : each);
  return (Array.isArray(input) ? files : files[0]) as Input;
}
