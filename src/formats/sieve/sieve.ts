import type { Condition } from '../../graph/conditions';
import type { Network } from '../../graph/network';
import { passingLevels, relationColumnsOf } from '../../graph/tested-columns';
import { arrowOf } from '../arrows';
import type { Draft } from '../draft';
import { fileWordsOf } from '../file-words';
import { Kin } from './kin';
import { PairSet } from './pair-set';
import { RowGroups } from './row-groups';
import { SievedTest } from './row-test';
import type { SiftedTable } from './table';
import { subjectOf } from './verdicts';

export interface SieveSettings {
  where: Condition[];
  /** Null where the strongest are not asked for, or cannot be told yet. */
  top: number | null;
  /** How many rows of a group count as its strongest. More than `top` if some may fail a test after all. */
  depth: number;
  isTransposed: boolean;
  /** Whether a table of nodes may give them other names. */
  mayRename: boolean;
  /** A file of no more rows is read whole. */
  wholeUpTo: number;
}

/**
 * `survey` finds the pairs that may pass each test, and how strong a row must be. `mark` finds the
 * pairs with such a row, if attributes need their weaker rows too. `collect` keeps those pairs' rows.
 */
export type SieveStage = 'survey' | 'mark' | 'collect';

/**
 * What is known of a file from one pass over it to the next. The sieve does not apply a filter: it
 * keeps enough rows that the filter, applied to their network, gives what it would for all rows.
 */
export class Sieve {
  stage: SieveStage = 'survey';
  readonly kin = new Kin();
  readonly groups: RowGroups;
  /** The tests that rows are judged by. Those of the type wait for the survey's end, which names the types. */
  tests: SievedTest[] = [];
  /** By type as the file spells it: 0 if it fails a test. */
  passingTypes: Uint8Array | null = null;
  usesStrength: boolean;
  hasColumns = false;
  /** Whether the survey has kept all that is needed, which spares a second pass. */
  isEnough = true;
  hasDropped = false;
  leastPValue = 1;
  /** The pairs with a strong row, after the stage `mark`. */
  strongPairs: PairSet | null = null;
  /** The pairs with a row that fails a test, and may make their relation fail with it. */
  readonly doubtfulPairs: PairSet;
  private typeTests: Condition[] = [];
  private surveyed?: { draft: Draft; typeCount: number; hadWeights: boolean; mayRetype: boolean };

  constructor(readonly settings: SieveSettings) {
    this.usesStrength = settings.top !== null;
    this.doubtfulPairs = new PairSet(settings.wholeUpTo);
    this.groups = new RowGroups(this.usesStrength ? settings.depth : Infinity, this.kin);
  }

  /** Finds what each test looks at, before the survey's first row. */
  meet(draft: Draft, { columns = [] }: SiftedTable): void {
    const { where, isTransposed, mayRename, wholeUpTo } = this.settings;
    const { headings } = fileWordsOf(draft.report.detected, isTransposed);
    const titles = columns.map(({ title }) => title);
    for (const condition of where) {
      const subject = subjectOf(condition, titles, headings);
      if (subject === 'type') this.typeTests.push(condition);
      else {
        const judged = subject === 'ends' && mayRename ? 'unknown' : subject;
        this.tests.push(new SievedTest(condition, judged, new PairSet(wholeUpTo)));
      }
    }
    this.hasColumns = columns.length > 0;
    this.isEnough =
      !this.hasColumns &&
      this.typeTests.length === 0 &&
      this.tests.every(({ isLowerBound }) => isLowerBound);
  }

  /** Notes the types as the rows have them, after the survey's last row. */
  noteTypes(draft: Draft, { undirected = [] }: SiftedTable): void {
    const { types, relations } = draft;
    const hasTwoHeads = (type: string): boolean =>
      Boolean(arrowOf(type)?.forward && arrowOf(type)?.backward);
    this.surveyed = {
      draft,
      typeCount: types.values.length,
      hadWeights: relations.weights !== null,
      mayRetype: undirected.length > 0 || types.values.some(hasTwoHeads),
    };
  }

  /** Takes in how the survey's network came out. */
  conclude(network: Network): void {
    const { draft, typeCount, hadWeights, mayRetype } = this.surveyed!;
    this.surveyed = undefined;
    // A column with too many values for types has become an attribute.
    const hasLostTypes = draft.types.values.length < typeCount;
    if (hasLostTypes) [this.hasColumns, this.isEnough] = [true, false];
    if (this.typeTests.length === 0) return;
    if (mayRetype || hasLostTypes || (hadWeights && !network.weights)) {
      this.usesStrength = false;
      return;
    }
    const column = relationColumnsOf({ ...network, relationAttributes: [] }).get('type')!();
    const masks = this.typeTests.map((condition) => passingLevels(column, condition));
    const failing = new Set(
      network.types.filter((_, type) => masks.some((mask) => !mask[type])).map(({ name }) => name),
    );
    this.passingTypes = Uint8Array.from(draft.typeNames, (name) => Number(!failing.has(name)));
  }

  /** A positive weight below this fails every test. 0 unless they all are lower bounds on it. */
  get leastBound(): number {
    const bounds = this.tests.map(({ condition, isLowerBound }) =>
      isLowerBound && 'bound' in condition ? condition.bound : 0,
    );
    return bounds.length > 0 ? Math.min(...bounds) : 0;
  }

  mayPassTests(a: number, b: number): boolean {
    const { tests } = this;
    for (let at = 0; at < tests.length; at++) if (!tests[at].pairs.has(a, b)) return false;
    return true;
  }

  /** By first of kin, the least strength that counts in any of its groups that leave rows out. */
  floorsByNode(): Float64Array {
    const { groups, kin } = this;
    const floors = new Float64Array(kin.firsts.length).fill(Infinity);
    for (let group = 0; group < groups.count; group++) {
      const [node, floor] = [kin.firsts[groups.nodes[group]], groups.floorOf(group)];
      if (floor > -Infinity) floors[node] = Math.min(floors[node], floor);
    }
    return floors;
  }

  /** Whether every group that left rows out has `top` stronger relations that do pass the tests. */
  get isBorneOut(): boolean {
    const { groups, kin, doubtfulPairs } = this;
    if (!this.usesStrength || this.tests.length === 0) return true;
    for (let group = 0; group < groups.count; group++) {
      if (groups.floorOf(group) === -Infinity) continue;
      const node = kin.firsts[groups.nodes[group]];
      const sure = groups
        .partnersOf(group)
        .filter((to) => !doubtfulPairs.has(node, kin.firsts[to]));
      if (sure.length < this.settings.top!) return false;
    }
    return true;
  }
}
