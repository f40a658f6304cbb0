import { degrees, type Network } from '../graph/network';
import { textAttributes } from './annotations';

export interface ListMatch {
  nodes: number[];
  missing: string[];
}

/** Shorter text would be found in nearly every annotation. */
const SHORTEST_MENTION = 3;
const ALIASES = /synonym|alias|identifier|accession|locus|ids?$/i;

/** Finds nodes by name or by what their attributes say, in any letter case. */
export class NameSearch {
  private readonly folded: string[];
  readonly degree: Uint32Array;
  private foldedColumns: string[][] | undefined;
  private aliases: Map<string, number> | undefined;

  constructor(private readonly network: Network) {
    this.folded = network.names.map((name) => name.toLowerCase());
    this.degree = degrees(network);
  }

  /** The best matches: whole names, then beginnings, then parts, and the best connected first. */
  suggest(query: string, limit: number): { nodes: number[]; total: number } {
    const text = query.trim();
    const wanted = text.toLowerCase();
    const best: { node: number; score: number }[] = [];
    let total = 0;
    for (let node = 0; wanted && node < this.folded.length; node++) {
      const at = this.folded[node].indexOf(wanted);
      if (at < 0) continue;
      total++;
      const closeness =
        Number(at === 0) +
        Number(this.folded[node] === wanted) +
        Number(this.network.names[node] === text);
      const score = closeness * 2 ** 32 + this.degree[node];
      if (best.length === limit && score <= best[limit - 1].score) continue;
      best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { node, score });
      best.length = Math.min(best.length, limit);
    }
    return { nodes: best.map(({ node }) => node), total };
  }

  /** The nodes whose attributes or identifiers have the text, each with the passage. Whole words come first. */
  mentions(query: string): { node: number; passage: string }[] {
    const wanted = query.trim().toLowerCase();
    if (wanted.length < SHORTEST_MENTION) return [];
    const { identifiers } = this.network;
    const columns = textAttributes(this.network).map(({ values }) => values);
    if (identifiers) columns.push(identifiers);
    this.foldedColumns ??= columns.map((values) => values.map((value) => value.toLowerCase()));
    const found = new Map<number, { node: number; passage: string; score: number }>();
    this.foldedColumns.forEach((values, column) =>
      values.forEach((value, node) => {
        const at = value.indexOf(wanted);
        if (at < 0) return;
        const isWord = !/\w/.test((value[at - 1] ?? '') + (value[at + wanted.length] ?? ''));
        const score = Number(isWord) * 2 ** 32 + this.degree[node];
        if (score <= (found.get(node)?.score ?? -1)) return;
        const passage =
          at > 20
            ? `…${columns[column][node].slice(at - 8, at + 70)}`
            : columns[column][node].slice(0, 80);
        found.set(node, { node, passage, score });
      }),
    );
    return [...found.values()].sort((a, b) => b.score - a.score);
  }

  /** The node that has a word among its synonyms or identifiers, if just one does. */
  private aliased(word: string): number | undefined {
    if (!this.aliases) {
      const aliases = (this.aliases = new Map());
      for (const { name, values } of textAttributes(this.network)) {
        if (!ALIASES.test(name)) continue;
        values.forEach((value, node) => {
          for (const alias of value.toLowerCase().split(/\s*[,;|:[\]]\s*/)) {
            aliases.set(alias, (aliases.get(alias) ?? node) === node ? node : -1);
          }
        });
      }
    }
    const node = word ? this.aliases.get(word.toLowerCase()) : undefined;
    return node === -1 ? undefined : node;
  }

  /**
   * Matches a pasted list. A piece is split further only if it is not a name, since names may contain commas and spaces.
   * A strict match, for a statistical test, takes no synonym and no name that could be either of two nodes.
   */
  matchList(text: string, { isStrict = false } = {}): ListMatch {
    const byFolded = new Map<string, number[]>();
    const lowered = text.toLowerCase();
    const words = new Set(lowered.split(/[\s,;|"]+/));
    this.folded.forEach((name, node) => {
      const occurs =
        words.has(name) ||
        words.has(`'${name}'`) ||
        (/[\s,;|"]/.test(name) && lowered.includes(name));
      if (occurs) byFolded.set(name, [...(byFolded.get(name) ?? []), node]);
    });
    const nodes = new Set<number>();
    const missing = new Set<string>();
    const take = (piece: string, separators: RegExp[]): void => {
      const name = piece
        .trim()
        .replace(/^(["'])(.*)\1$/, (all, _, inner: string) =>
          /["']\s*[,;]/.test(inner) ? all : inner,
        );
      const found = byFolded.get(name.toLowerCase());
      if (found) {
        const exact = found.filter((node) => this.network.names[node] === name);
        if (isStrict && exact.length === 0 && found.length > 1) missing.add(name);
        else for (const node of exact.length > 0 ? exact : found) nodes.add(node);
      } else if (separators.length > 0) {
        for (const part of name.split(separators[0])) take(part, separators.slice(1));
      } else if (!isStrict && this.aliased(name) !== undefined) nodes.add(this.aliased(name)!);
      else if (name) missing.add(name);
    };
    take(text, [/[\r\n]+/, /[\t;|]/, /,\s+|,$/, /\s+/, /,/]);
    return { nodes: [...nodes], missing: [...missing] };
  }
}
