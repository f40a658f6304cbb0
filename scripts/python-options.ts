// Writes the options for Python from their definitions: names in snake case, types, and rules for the checks.
import { Command } from 'commander';
import { MOTIF_NAMES } from '../src/analysis/motifs/names';
import { kebabCase, readOptionsOf, withReadFlags } from '../src/cli/input';
import { ATTACHMENT_ROLES } from '../src/graph/network';
import { EXTENTS, FIGURE_TYPES, RANGES, sizeExpectation } from '../src/render/export/options';
import { COLUMN_WIDTHS, MILLIMETRES } from '../src/render/export/paper';
import { between, type Check, oneOf } from '../src/scene/checks';
import type { Option } from '../src/scene/option';
import { SERVICE_NAMES } from '../src/services/names';
import { VIEWER_OPTIONS } from '../src/viewer/state';
import { VIEW_OPTIONS } from '../src/views/views';

/** What python/src/gingham/_options.py checks. A value that passes may still fail the viewer's own check. */
export interface Rule {
  kind: 'choice' | 'number' | 'whole' | 'text' | 'names' | 'list' | 'object' | 'column';
  expects: string;
  nullable?: boolean;
  values?: unknown[];
  min?: number;
  max?: number;
  /** What a text, or each of the names, has in it. */
  pattern?: string;
  keys?: string[];
  /** A text with this pattern will do too. */
  orText?: string;
}

const TEST = '.[<=>]';
const PATTERNS: Record<string, string> = {
  where: TEST,
  whereNode: TEST,
  motif: `^([34]:\\d+|${MOTIF_NAMES.join('|')})$`,
};
/** `network` is what `show` shows. */
const RENAMED: Record<string, string> = { network: 'network_name' };

/** A check is a function, but it says what it expects in the few forms of scene/checks.ts. */
export function ruleOf(check: Check, key = ''): Rule {
  const passes = (value: unknown): boolean => check(value) === undefined;
  const expects = check(NaN)!;
  const rule = { expects, nullable: passes(null), pattern: PATTERNS[key] };
  const [, listed] = /^one of (.*)/.exec(expects) ?? [];
  if (listed) {
    const values = listed.split(', ').map((word) => (passes(word) ? word : JSON.parse(word)));
    return { ...rule, kind: 'choice', values };
  }
  const number = /^a (whole )?number(?: (?:of at least|from) (\S+)(?: to (\S+))?)?$/.exec(expects);
  if (number) {
    const [min, max] = [number[2], number[3]].map((bound) => (bound ? Number(bound) : undefined));
    return { ...rule, kind: number[1] ? 'whole' : 'number', min, max };
  }
  const [, keys] = /^\{ (.*) \}/.exec(expects) ?? [];
  if (keys) return { ...rule, kind: 'object', keys: keys.split(', ') };
  if (passes([])) return { ...rule, kind: passes(['a=b']) ? 'names' : 'list' };
  return { ...rule, kind: 'text' };
}

type Entries = Record<string, Rule & { help?: string; default?: unknown }>;

function stateEntries(): Entries {
  const options = Object.entries<Option>({ ...VIEWER_OPTIONS, ...VIEW_OPTIONS });
  return Object.fromEntries(
    options.map(([key, { check, help, default: usual }]) => [
      key,
      { ...ruleOf(check, key), help, default: usual },
    ]),
  );
}

/** The command's flags are where the options of reading are defined with their choices. */
function readingEntries(): Entries {
  const flags = withReadFlags(new Command()).options;
  const entries = Object.keys(readOptionsOf({})).map((key) => {
    const flag = flags.find((each) => each.attributeName() === key)!;
    return [key, { ...flagRule(flag), help: flag.description }];
  });
  return Object.fromEntries(entries);
}

function flagRule({ required, argChoices, parseArg }: Command['options'][number]): Rule {
  if (!required) return ruleOf(oneOf(true, false));
  if (argChoices) return ruleOf(oneOf(...argChoices));
  if (parseArg === Number) return { kind: 'number', expects: 'a number' };
  return { kind: 'column', expects: 'a text, or a whole number' };
}

function figureEntries(): Entries {
  const sizes = Object.entries(RANGES).map(([key, [min, max]]) => [
    key,
    ruleOf(between(min, max, key !== 'fontSize')),
  ]);
  const [units, columns] = [MILLIMETRES, COLUMN_WIDTHS].map((each) => Object.keys(each).join('|'));
  const length = (key: 'width' | 'height'): Rule => ({
    ...ruleOf(between(RANGES[key][0], RANGES[key][1], true)),
    expects: sizeExpectation(key, '')!,
    orText: `^(\\d*\\.?\\d+ ?(${units})|${columns})$`,
  });
  return {
    extent: ruleOf(oneOf(...Object.keys(EXTENTS))),
    ...Object.fromEntries(sizes),
    width: length('width'),
    height: length('height'),
    legend: ruleOf(oneOf(true, false)),
    caption: { kind: 'choice', values: [false], expects: 'a text, or False', orText: '' },
  };
}

function snakeCase(key: string): string {
  return RENAMED[key] ?? kebabCase(key).replaceAll('-', '_');
}

function typeOf({ kind, values, nullable, orText }: Rule, list: string): string {
  const isSwitch = values?.every((value) => typeof value === 'boolean');
  const type = {
    choice: isSwitch ? 'bool' : `Literal[${values?.map((value) => JSON.stringify(value))}]`,
    number: 'float',
    whole: 'int',
    text: 'str',
    names: `${list}[str]`,
    list: `${list}[Any]`,
    object: 'dict[str, Any]',
    column: 'str | int',
  }[kind];
  return [type, orText !== undefined && 'str', nullable && 'None'].filter(Boolean).join(' | ');
}

function classOf(
  heading: string,
  entries: Entries,
  list = 'Iterable',
  more: string[] = [],
): string {
  const fields = Object.entries(entries).flatMap(([key, entry]) => [
    `${snakeCase(key)}: ${typeOf(entry, list)}`,
    ...(entry.help ? [JSON.stringify(entry.help)] : []),
  ]);
  return [`class ${heading}:`, ...fields, ...more].join('\n    ');
}

function tableOf(entries: Entries): object {
  const rows = Object.entries(entries).map(([key, entry]) => [snakeCase(key), { key, ...entry }]);
  return Object.fromEntries(rows);
}

export function optionsModule(): string {
  const [state, reading, figure] = [stateEntries(), readingEntries(), figureEntries()];
  const tables = Object.fromEntries(ATTACHMENT_ROLES.map((role) => [snakeCase(role), role]));
  const definitions = {
    state: tableOf(state),
    reading: tableOf(reading),
    figure: tableOf(figure),
    tables,
    services: SERVICE_NAMES,
    formats: [...Object.keys(FIGURE_TYPES), 'html', 'gingham'],
  };
  const withoutView = Object.fromEntries(Object.entries(state).filter(([key]) => key !== 'view'));
  const tableFields = Object.keys(tables).map((name) => `${name}: object`);
  return `${[
    '"""Written by scripts/python-options.ts."""',
    'import json\nfrom collections.abc import Iterable\nfrom typing import Any, Literal, TypedDict',
    `View = ${typeOf(state.view, '')}`,
    classOf('StateAttributes', state, 'list'),
    classOf('StateOptions(TypedDict, total=False)', state),
    classOf(
      'ShowOptions(TypedDict, total=False)',
      { ...withoutView, ...reading },
      'Iterable',
      tableFields,
    ),
    classOf('FigureOptions(TypedDict, total=False)', figure),
    `DEFINITIONS: dict[str, Any] = json.loads(${JSON.stringify(JSON.stringify(definitions))})`,
  ].join('\n\n')}\n`;
}
