import type { Network } from '../graph/network';
import { between, type Check, isNames, must, oneOf, orNull } from './checks';

// An option is one key of the viewer's state. Its definition gives its type, default and check, its
// flag in the command, its field in the panel, and its line in docs/options.md.

export type OptionValues = Record<string, unknown>;
/** Titles by value. */
export type Choices = Record<string, string>;

export interface OptionSpec {
  /** One line, for the command's help, the field's tooltip and the docs. */
  help: string;
  /** The label of its field. An option without one has no field, or one in a panel of its own. */
  label?: string;
  /** What null or an empty text means, such as "Automatic". */
  unset?: string;
  /** The title of the fold that holds its field. */
  fold?: string;
  /** Its field is folded away with the look. */
  rare?: boolean;
  /** Its field shows only while this holds. */
  appliesTo?(options: OptionValues, network: Network, details: unknown): boolean;
  /** The choices that its field offers, where they depend on the network. */
  offer?(network: Network, options: OptionValues, details: unknown): Choices;
  /** False for a number, text, choice or switch that the command has no flag for. */
  flag?: false;
  /** It returns to its default when another network is opened. */
  perNetwork?: boolean;
  /** Changing it gives another picture, which starts from the overview. */
  resetsCamera?: boolean;
  /** The options that return to their defaults when it changes, since they name what it replaces. */
  resets?: string[];
  /** Only the page reads it, so changing it makes no new scene. */
  pageOnly?: boolean;
}

export interface NumberRange {
  min: number;
  max?: number;
  step?: number;
}

/** How a value is entered. Objects and most lists have no input, and are set by code or by `--state`. */
export type OptionInput =
  | { kind: 'switch' | 'text' | 'names' }
  | { kind: 'choice'; choices?: Choices }
  | ({ kind: 'number' } & NumberRange)
  | ({ kind: 'slider' } & Required<NumberRange>);

export interface Option<Value = unknown> extends OptionSpec {
  default: Value;
  check: Check;
  input?: OptionInput;
}

export type Options = Record<string, Option>;
export type ValuesOf<Table extends Options> = { [Key in keyof Table]: Table[Key]['default'] };

/** An option whose default is null also takes null, which leaves the choice to the view. */
type Nullable<Value, Default> = Default extends null ? Value | null : Value;

export function option<Value>(
  fallback: Value,
  check: Check,
  spec: OptionSpec,
  input?: OptionInput,
): Option<Value> {
  return { ...spec, default: fallback, check: fallback === null ? orNull(check) : check, input };
}

export function switchOption<Default extends boolean | null>(
  fallback: Default,
  spec: OptionSpec,
): Option<Nullable<boolean, Default>> {
  return option(fallback as never, oneOf(true, false), spec, { kind: 'switch' });
}

export function choiceOption<Titles extends Choices, Default extends keyof Titles | null>(
  choices: Titles,
  fallback: Default,
  spec: OptionSpec,
): Option<Nullable<keyof Titles, Default>> {
  return option(fallback as never, oneOf(...Object.keys(choices)), spec, {
    kind: 'choice',
    choices,
  });
}

/** A step of 1 allows whole numbers only. A `slider` may cover less than the whole range. */
export function numberOption<Default extends number | null>(
  fallback: Default,
  { min, max, step }: NumberRange,
  { slider, ...spec }: OptionSpec & { slider?: Required<NumberRange> },
): Option<Nullable<number, Default>> {
  const input: OptionInput = slider
    ? { kind: 'slider', ...slider }
    : { kind: 'number', min, max, step };
  return option(fallback as never, between(min, max, step === 1), spec, input);
}

/** With an `offer`, the text is chosen from a list. */
export function textOption<Default extends string | null>(
  fallback: Default,
  spec: OptionSpec,
  check = must((value) => typeof value === 'string', 'a text'),
): Option<Nullable<string, Default>> {
  return option(fallback as never, check, spec, { kind: spec.offer ? 'choice' : 'text' });
}

export function namesOption<Names extends readonly string[] | null = string[]>(
  fallback: NoInfer<Names>,
  spec: OptionSpec,
): Option<Names> {
  return option(fallback, must(isNames, `a list of names${fallback ? '' : ', or null'}`), spec);
}

export function defaultsOf<Table extends Options>(table: Table): ValuesOf<Table> {
  const entries = Object.entries(table).map(([key, each]) => [key, each.default]);
  return Object.fromEntries(entries) as ValuesOf<Table>;
}
