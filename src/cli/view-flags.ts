import { type Command, InvalidArgumentError, Option as Flag } from 'commander';
import type { Check } from '../scene/checks';
import type { Option } from '../scene/option';
import { DEFAULT_STATE, type ViewerState } from '../viewer/state';
import { VIEW_NAMES, VIEW_OPTIONS } from '../views/views';
import { FILTER_FLAGS } from './filter-flags';
import { kebabCase } from './input';

export function viewFlag(): Flag {
  return new Flag('--view <name>', 'the view').choices(VIEW_NAMES);
}

function parserOf<Value>(check: Check, read: (text: string) => Value): (text: string) => Value {
  return (text) => {
    const expectation = check(read(text));
    if (expectation) throw new InvalidArgumentError(`It must be ${expectation}.`);
    return read(text);
  };
}

/** Parses a flag's argument as a number that passes a check. */
export function numberThat(check: Check): (text: string) => number {
  return parserOf(check, (text) => (text.trim() === '' ? NaN : Number(text)));
}

function namesIn(text: string): string[] {
  return text.split(',').flatMap((name) => name.trim() || []);
}

function flagsOf(key: string, { input, flag, check, ...spec }: Option): Flag[] {
  if (!input || flag === false) return [];
  const name = kebabCase(key);
  if (input.kind === 'switch')
    return [new Flag(`--${name}`, spec.help), new Flag(`--no-${name}`, 'the opposite')];
  if (input.kind === 'names') {
    const flag = new Flag(`--${name} <names>`, `${spec.help}, with commas between; repeatable`);
    return [flag.argParser((text, earlier: string[] = []) => [...earlier, ...namesIn(text)])];
  }
  const usual = String(spec.default ?? '') || spec.unset?.toLowerCase();
  const help = usual ? `${spec.help}; by default ${usual}` : spec.help;
  if (input.kind === 'choice' && input.choices)
    return [new Flag(`--${name} <name>`, help).choices(Object.keys(input.choices))];
  if (input.kind === 'slider' || input.kind === 'number')
    return [new Flag(`--${name} <number>`, help).argParser(numberThat(check))];
  const argument = input.kind === 'text' ? 'text' : 'name';
  return [new Flag(`--${name} <${argument}>`, help).argParser(parserOf(check, String))];
}

export function withViewFlags(command: Command): Command {
  for (const [key, each] of Object.entries<Option>(VIEW_OPTIONS))
    for (const flag of flagsOf(key, each)) command.addOption(flag);
  return command;
}

/** The keys of the state among a command's flags. The filters are not, since they cut the network as it is read. */
export function stateInFlags(flags: object): Partial<ViewerState> {
  const isState = ([key, value]: [string, unknown]): boolean =>
    Object.hasOwn(DEFAULT_STATE, key) && value !== undefined && !FILTER_FLAGS.includes(key);
  return Object.fromEntries(Object.entries(flags).filter(isState));
}
