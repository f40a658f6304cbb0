import type { AttachmentOptions } from '../formats/attachments/read';
import type { ReadOptions } from '../formats/options';
import { ATTACHMENT_ROLES } from '../graph/network';
import { DEFAULT_STATE } from '../viewer/state';

/** What the page's address asks for. */
export interface Query {
  files: string[];
  reading: ReadOptions & AttachmentOptions;
  example?: string;
  /** Names the copy that this browser keeps of a file from disk. */
  kept?: string;
  /** Parts of the viewer's state, not yet checked. */
  state: Record<string, unknown>;
}

/** Reading options whose value is text even when it is "on" or "0". */
const TEXT_OPTIONS = [
  'source',
  'target',
  'type',
  'weight',
  'format',
  'nodes',
  'sheet',
  'network',
  'labels',
  'signs',
  ...ATTACHMENT_ROLES,
];
/** Parameters that are neither state nor options of reading. */
const RESERVED = ['file', 'example', 'kept', 'name', 'state', 'signal', 'onProgress'];
/** The rest of the state goes after the `#`, which is not sent to the server and so cannot be too long for it. */
const STATE_IN_QUERY = ['view', 'lens'];

/**
 * The page's own links always have a view, and leave out the default order. So an address with a
 * view and no order means `similarity`, and needs this order to leave the choice to the network.
 */
export const AUTOMATIC_ORDER = 'auto';

const isStateKey = (key: string): boolean => Object.hasOwn(DEFAULT_STATE, key);

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function joined(mark: string, entries: [string, unknown][]): string {
  const given = entries.filter(([, value]) => value !== undefined);
  const text = String(new URLSearchParams(given.map(([key, value]) => [key, textOf(value)])));
  return text && mark + text.replace(/%(2F|3A|2C)/g, decodeURIComponent);
}

/** The part of an address from its `?` or `#` on, or nothing. */
export function queryOf({ files, reading, example, kept, state }: Query): string {
  const settings = Object.entries(state);
  const query = joined('?', [
    ...files.map((file): [string, string] => ['file', file]),
    ['example', example],
    ...settings.filter(([key]) => STATE_IN_QUERY.includes(key)),
    ...Object.entries(reading).filter(([key]) => !RESERVED.includes(key)),
  ]);
  const rest = settings.filter(([key]) => !STATE_IN_QUERY.includes(key));
  return query + joined('#', [['kept', kept], ...rest]);
}

function switchOrText(text: string): boolean | string {
  if (/^(on|true|1|)$/.test(text)) return true;
  return /^(off|false|0)$/.test(text) ? false : text;
}

function stateValue(key: string, text: string): unknown {
  const usual: unknown = DEFAULT_STATE[key as keyof typeof DEFAULT_STATE];
  if (typeof usual === 'string') return text;
  if (typeof usual === 'boolean' || /^(on|off)$/.test(text)) return switchOrText(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function readingValue(key: string, text: string): unknown {
  if (key === 'keepTop') return Number(text);
  if (key === 'keepWhere') return [stateValue('where', text)].flat();
  return TEXT_OPTIONS.includes(key) ? text : switchOrText(text);
}

export function parseQuery({ search, hash }: { search: string; hash: string }): Query {
  const query = new URLSearchParams(search);
  const fragment = new URLSearchParams(hash.slice(1));
  const reading = [...query]
    .filter(([key]) => !RESERVED.includes(key) && !isStateKey(key))
    .map(([key, text]) => [key, readingValue(key, text)]);
  const state = [...query, ...fragment]
    .filter(([key]) => isStateKey(key))
    .map(([key, text]) => [key, stateValue(key, text)]);
  return {
    files: query.getAll('file'),
    reading: Object.fromEntries(reading),
    example: query.getAll('example').at(-1),
    kept: fragment.get('kept') ?? undefined,
    state: Object.fromEntries(state),
  };
}
