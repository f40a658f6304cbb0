import { DeclaredGraph } from './declared/graph';
import { errorAt } from './errors';
import { LIMITS, MOST_HELD, PAST_LIMIT, tooMany } from './limits';
import type { Reading } from './reading';
import { withoutEntities } from './syntax/markup';
import { parseTokens, type Parsing, type Token, unexpected } from './syntax/tokens';

type Fields = Map<string, string | number>;

const SYNTAX = { word: /[^\s[\]"]+/y, isDot: false };

function valueOf({ kind, text }: Token): string | number {
  if (kind === 'string') return withoutEntities(text.slice(1, -1));
  if (/^[+-]?(nan|inf)$/i.test(text)) return NaN;
  // An id above 2^53 would lose its last digits as a number.
  if (/^\d{16,}$/.test(text)) return text;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

export async function readGml(reading: Reading): Promise<void> {
  const graph = new DeclaredGraph(reading);
  let graphs = 0;

  const add = (kind: string, fields: Fields, line: number): void => {
    const take = (key: string): string | undefined => {
      const value = fields.get(key);
      fields.delete(key);
      return value?.toString();
    };
    const row =
      kind === 'node'
        ? graph.node(take('id'), line)
        : graph.edge(take('source'), take('target'), line);
    if (row < 0) return;
    for (const [key, value] of fields)
      (kind === 'node' ? graph.nodes : graph.edges).set(row, key, value);
  };

  function* document(): Parsing {
    const path: string[] = [];
    const fields: Fields = new Map();
    let itemLine = 0;
    const isInGraph = (depth: number): boolean =>
      path.length === depth && path[0] === 'graph' && graphs === 1;
    const isInItem = (): boolean => isInGraph(2) && (path[1] === 'node' || path[1] === 'edge');
    for (let key = yield; key.kind !== 'end' || path.length > 0; key = yield) {
      if (key.text === ']' && path.length > 0) {
        if (isInItem()) add(path[1], fields, itemLine);
        if (path.length === 2) fields.clear();
        path.pop();
        continue;
      }
      if (key.kind !== 'word') throw unexpected(key, 'a key');
      const value = yield;
      // A stray word would take the next key for its value, and the fault would be named too late.
      if (value.line > key.line && /^(node|edge)$/.test(value.text))
        throw unexpected(key, 'a key and its value');
      if (value.text === '[') {
        if (path.push(key.text) > LIMITS.depth) throw errorAt(key.line, PAST_LIMIT.depth);
        if (path.length === 1 && key.text === 'graph') graphs++;
        if (path.length === 2) itemLine = key.line;
      } else if (value.kind === 'mark' || value.kind === 'end') {
        throw unexpected(value, 'a value');
      } else if (isInItem()) {
        // A key that comes again makes a list.
        const earlier = fields.get(key.text);
        if (typeof earlier === 'string' && earlier.length > MOST_HELD)
          throw errorAt(key.line, tooMany('characters in one list'));
        if (fields.size > MOST_HELD) throw errorAt(key.line, tooMany('keys in one item'));
        fields.set(
          key.text,
          earlier === undefined ? valueOf(value) : `${earlier}; ${valueOf(value)}`,
        );
      } else if (isInGraph(1) && key.text === 'directed')
        reading.draft.directed = Number(valueOf(value)) === 1;
    }
  }

  // A graph that does not say otherwise is undirected, by the format's definition.
  reading.draft.directed = false;
  await parseTokens(reading, SYNTAX, document());
  if (graphs > 1)
    reading.draft.report.notice(`The file holds ${graphs} graphs, and only the first was read.`);
  graph.finish(['label', 'name']);
}
