import { counted, quoted } from '../../core/wording';
import type { Draft } from '../draft';
import { isNoName } from '../numbers';
import type { ColumnSample } from './column-sample';
import { type ColumnRoles, NONE } from './columns';
import { headsIds } from './headed-ends';
import { areTwins, headingWords } from './headings';
import { hasValue, type Row } from './rows';
import { cellText } from './scan';

/** Finds the names that come with more than one value of some column, such as two species. */
class Conflicts {
  readonly nodes = new Set<number>();
  /** By node, a hash of the first value. */
  private readonly hashes: number[] = [];

  add(row: Row, cell: number, node: number): void {
    if (cell === NONE || !hasValue(row, cell)) return;
    // Letter case is ignored, since At5g11260 and AT5G11260 are one id.
    let hash = 0;
    for (let at = row.starts[cell]; at < row.ends[cell]; at++)
      hash = (Math.imul(hash, 131) + (row.bytes[at] | 0x20)) & 0x3fffffff;
    while (this.hashes.length <= node) this.hashes.push(-1);
    if (hash === this.hashes[node] || isNoName(cellText(row, cell))) return;
    if (this.hashes[node] < 0) this.hashes[node] = hash;
    else this.nodes.add(node);
  }
}

/** The columns that give the species of the two ends, or one column for both. */
function speciesColumnsOf(samples: ColumnSample[]): number[] {
  const [first, ...others] = samples.filter(({ heading = '' }) =>
    /\b(organism|species|tax|taxid|taxon)\b/.test(headingWords(heading)),
  );
  if (!first) return [NONE, NONE];
  const second = others.find(({ heading }) => areTwins(first.heading!, heading!)) ?? others[0];
  if (
    !second &&
    headingWords(first.heading!)
      .split(' ')
      .some((word) => /^(source|target|[ab12])$/.test(word))
  )
    return [NONE, NONE];
  const pair = [first.index, (second ?? first).index];
  return /target/.test(first.key) ? pair.reverse() : pair;
}

/** A table's names identify its nodes. This tells of the names that stand for more than one thing. */
export class Namesakes {
  private readonly bySpecies = new Conflicts();
  /** One for each end, since a regulator and its gene have different ids. */
  private readonly byId = [new Conflicts(), new Conflicts()];

  private constructor(
    private readonly species: number[],
    private readonly ids: number[],
  ) {}

  /** Null if the table has no column that could tell two things of one name apart. */
  static of({ samples, sourceIds, targetIds }: ColumnRoles): Namesakes | null {
    const species = speciesColumnsOf(samples);
    const ids = [sourceIds, targetIds].map((at) =>
      at !== NONE && (samples[at].heading === undefined || headsIds(samples[at])) ? at : NONE,
    );
    return [...species, ...ids].every((at) => at === NONE) ? null : new Namesakes(species, ids);
  }

  /** Each column that is looked at, after the column of the names that it describes. */
  companionsOf(source: number, target: number): [number, number][] {
    return [...this.species, ...this.ids].flatMap((column, at): [number, number][] =>
      column === NONE ? [] : [[at % 2 === 0 ? source : target, column]],
    );
  }

  add(row: Row, source: number, target: number): void {
    this.bySpecies.add(row, this.species[0], source);
    this.bySpecies.add(row, this.species[1], target);
    this.byId[0].add(row, this.ids[0], source);
    this.byId[1].add(row, this.ids[1], target);
  }

  report({ names, report }: Draft): void {
    const { ids, bySpecies } = this;
    const offer = ids.includes(NONE)
      ? undefined
      : {
          label: 'Name nodes by id',
          options: { source: String(ids[0] + 1), target: String(ids[1] + 1) },
        };
    const byId = this.byId.flatMap(({ nodes }) => [...nodes]);
    const kinds = {
      'in more than one species': [...bySpecies.nodes],
      'with more than one id': [...new Set(byId)].filter((node) => !bySpecies.nodes.has(node)),
    };
    for (const [kind, nodes] of Object.entries(kinds)) {
      if (nodes.length === 0) continue;
      report.notice(
        `Found ${counted(nodes.length, 'name')} ${kind}, such as ${quoted(names.values[nodes[0]])}. Each name is merged into one node.`,
        offer,
      );
    }
  }
}
