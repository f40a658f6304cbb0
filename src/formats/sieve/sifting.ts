import { grown } from '../../core/arrays';
import { Asymmetry } from '../directions';
import type { Draft } from '../draft';
import type { RowTest } from './row-test';
import type { Sieve } from './sieve';
import { keepListed, listedRows, type SiftedTable } from './table';
import { FAILS, MAY_PASS, PASSES, type RowVerdict } from './verdicts';
import { Witnesses } from './witnesses';

export type StartSifting = (draft: Draft, table: SiftedTable) => Sifting;

const BATCH_LENGTH = 2 ** 14;

/**
 * One pass of a sieve over a table. The reader adds its rows to the draft as usual, calls `step`
 * as often as it likes once a row is whole, and `end` after the last. Both take rows out of the draft.
 */
export class Sifting {
  /** Of the cells that were taken out of a matrix. */
  readonly asymmetry = new Asymmetry();
  /** The rows before this have been judged. */
  private judged = 0;
  private dueAt: number;
  private hasBegun: boolean;
  private readonly tests: RowTest[];
  private readonly witnesses: Witnesses;
  /** By row that the survey kept: 1 if it stays however weak it is. */
  private isPinned = new Uint8Array(1024);
  private reviewAt: number;
  private readonly floors: Float64Array;
  private hasLeastPValue = false;

  constructor(
    private readonly sieve: Sieve,
    private readonly draft: Draft,
    private readonly table: SiftedTable,
  ) {
    const { stage, settings } = sieve;
    if (stage === 'survey') sieve.meet(draft, table);
    this.hasBegun = stage !== 'survey';
    this.dueAt = this.hasBegun ? 0 : settings.wholeUpTo + 1;
    this.reviewAt = 2 * settings.wholeUpTo;
    this.tests = sieve.tests.map((test) => test.on(draft, table));
    this.witnesses = new Witnesses(stage === 'mark' ? [] : (table.columns ?? []));
    this.floors = sieve.floorsByNode();
  }

  /** How many rows may be added before `step` has work. */
  get room(): number {
    return Math.max(1, this.dueAt - this.draft.relations.length);
  }

  step(): void {
    if (this.draft.relations.length >= this.dueAt) this.sift();
  }

  end(): void {
    if (this.hasBegun || this.draft.relations.length >= this.dueAt) this.sift();
    if (this.sieve.stage === 'survey') this.sieve.noteTypes(this.draft, this.table);
  }

  private sift(): void {
    const { sieve, draft } = this;
    this.hasBegun = draft.isSifted = true;
    sieve.kin.update(draft.names.values);
    this.keep(this.judged, this.judge(this.judged));
    // The strongest so far get stronger, so rows that were kept early are looked at again.
    if (sieve.stage === 'survey' && sieve.usesStrength && this.judged >= this.reviewAt) {
      this.keep(0, this.stillStrong());
      this.reviewAt = Math.max(this.reviewAt, 1.5 * this.judged);
    }
    this.dueAt = this.judged + Math.min(BATCH_LENGTH, sieve.settings.wholeUpTo);
    draft.announce();
  }

  private keep(from: number, kept: Uint32Array): void {
    const { draft, table } = this;
    const { relations } = draft;
    if (from + kept.length < relations.length) {
      this.sieve.hasDropped = true;
      if (table.isMatrix) this.asymmetry.add(relations, from, 1);
      draft.keepRelations(from, kept);
      if (table.isMatrix) this.asymmetry.add(relations, from, -1);
      for (const rows of [...(table.unsettled ?? []), table.undirected ?? []])
        keepListed(rows, from, kept);
      table.keep?.(from, kept);
    }
    this.judged = relations.length;
  }

  /** Rows of one kind share their fate when directions are settled. The lowest bit is for the end. */
  private kindOf(row: number, isUndirected: number): number {
    const { sources, targets, types } = this.draft.relations;
    const half = this.table.isMatrix ? Number(sources[row] > targets[row]) : isUndirected;
    return 4 * types[row] + 2 * half;
  }

  /** The rows from `from` on that stay. */
  private judge(from: number): Uint32Array {
    const { sieve, table, witnesses, tests } = this;
    const { groups, stage, usesStrength, passingTypes, strongPairs } = sieve;
    const { sources, targets, types, weights, length } = this.draft.relations;
    const { firsts } = sieve.kin;
    const isUnsettled = listedRows(table.unsettled ?? [], from, length);
    const isUndirected = listedRows([table.undirected ?? []], from, length);
    const kept = new Uint32Array(length - from);
    if (this.isPinned.length < length) this.isPinned = grown(this.isPinned, 2 * length);
    let count = 0;
    const isPlain =
      stage === 'survey' &&
      !sieve.hasColumns &&
      !table.hasPValues &&
      !isUnsettled.includes(1) &&
      !isUndirected.includes(1);
    const hasOnlyStrength = isPlain && usesStrength && tests.length === 0;
    const bound = isPlain ? sieve.leastBound : 0;
    for (let row = from; row < length; row++) {
      if (hasOnlyStrength) row = this.firstNotWeak(row);
      else if (bound > 0) row = this.firstNotBelow(bound, row);
      if (row === length) break;
      const source = sources[row];
      const target = targets[row];
      const listed = weights ? weights[row] : NaN;
      const isOpen =
        isUnsettled[row - from] === 1 || (table.hasPValues === true && (listed <= 0 || listed > 1));
      const weight = table.hasPValues ? Math.abs(Math.log10(listed)) : listed;
      const strength = Number.isNaN(weight) ? -1 : Math.abs(weight);
      const kind = this.kindOf(row, isUndirected[row - from]);
      const own = groups.groupOf(source, kind);
      const other = groups.groupOf(target, kind + 1);

      let isPinned = isOpen;
      if (witnesses.addsTo(own, row, listed)) isPinned = true;
      if (witnesses.addsTo(other, row, listed)) isPinned = true;
      if (witnesses.isFirstOfItsSort(listed)) isPinned = true;
      if (table.hasPValues && this.isLeastPValue(listed)) isPinned = true;
      for (let at = 0; at < tests.length; at++)
        if (tests[at].isFirstWithValue(row, weight)) isPinned = true;

      const isStrong =
        isOpen ||
        !usesStrength ||
        groups.isStrong(own, strength, target) ||
        groups.isStrong(other, strength, source);
      const a = firsts[source];
      const b = firsts[target];
      let stays = false;
      if (stage === 'survey') {
        const verdict = this.survey(row, weight, isOpen, a, b);
        if (verdict === PASSES && isStrong && usesStrength) {
          groups.offer(own, strength, target);
          groups.offer(other, strength, source);
        }
        stays = sieve.isEnough && isStrong && verdict !== FAILS;
      } else if (stage === 'mark') {
        if (isStrong && sieve.mayPassTests(a, b)) strongPairs!.add(a, b);
      } else {
        stays = strongPairs ? strongPairs.has(a, b) : isStrong && sieve.mayPassTests(a, b);
        if (usesStrength && tests.length > 0) this.doubt(row, weight, isOpen, stays, a, b);
        if (passingTypes && passingTypes[types[row]] === 0) stays = false;
      }
      if (!stays && !isPinned) continue;
      this.isPinned[from + count] = Number(isPinned);
      kept[count++] = row;
    }
    return kept.subarray(0, count);
  }

  /** Passes over the rows that are too weak for both their ends, as nearly all of a dense matrix are. */
  private firstNotWeak(row: number): number {
    const { witnesses } = this;
    const { groups } = this.sieve;
    const { sources, targets, weights, length } = this.draft.relations;
    for (; weights && row < length; row++) {
      const strength = Math.abs(weights[row]);
      const kind = this.kindOf(row, 0);
      const isWeak =
        strength > 0 &&
        strength < groups.floorAt(sources[row], kind) &&
        strength < groups.floorAt(targets[row], kind + 1);
      if (!isWeak || !witnesses.hasSeenSortOf(weights[row])) break;
    }
    return row;
  }

  /** Passes over the rows that fail every test by their weight, and tell nothing new. */
  private firstNotBelow(bound: number, row: number): number {
    const { witnesses } = this;
    const { groups } = this.sieve;
    const { sources, targets, weights, length } = this.draft.relations;
    for (; weights && row < length; row++) {
      const weight = weights[row];
      const kind = this.kindOf(row, 0);
      const isIdle =
        weight > 0 &&
        weight < bound &&
        witnesses.hasSeenSortOf(weight) &&
        witnesses.hasSeenRelationOf(groups.knownGroupOf(sources[row], kind)) &&
        witnesses.hasSeenRelationOf(groups.knownGroupOf(targets[row], kind + 1));
      if (!isIdle) break;
    }
    return row;
  }

  /** Notes the tests that a row's pair may pass. Returns the worst verdict. */
  private survey(row: number, weight: number, isOpen: boolean, a: number, b: number): RowVerdict {
    const { sieve, tests } = this;
    let worst: RowVerdict = isOpen ? MAY_PASS : PASSES;
    for (let at = 0; at < tests.length; at++) {
      const verdict = isOpen ? MAY_PASS : tests[at].verdictOf(row, weight);
      if (verdict !== FAILS) sieve.tests[at].pairs.add(a, b);
      if (verdict < worst) worst = verdict;
      // A negative weight may be the strongest of a repeated relation, and make it fail.
      if ((weight < 0 || isOpen) && sieve.tests[at].subject === 'weight') sieve.isEnough = false;
    }
    return worst;
  }

  /** Notes a pair whose relation may take its value from this row, and so fail a test. */
  private doubt(
    row: number,
    weight: number,
    isOpen: boolean,
    stays: boolean,
    a: number,
    b: number,
  ): void {
    const { sieve, tests, floors } = this;
    const mayOutweigh = isOpen || Math.abs(weight) >= Math.min(floors[a], floors[b]);
    for (let at = 0; at < tests.length; at++) {
      const { isOfWeight, subject } = sieve.tests[at];
      if (isOfWeight ? !mayOutweigh : !stays || typeof subject !== 'number') continue;
      if ((isOpen || tests[at].verdictOf(row, weight) !== PASSES) && sieve.mayPassTests(a, b))
        sieve.doubtfulPairs.add(a, b);
    }
  }

  /** A p-value of 0 counts as the least other one, which must therefore stay. */
  private isLeastPValue(value: number): boolean {
    const { sieve } = this;
    if (sieve.stage === 'survey') {
      if (value > 0 && value < sieve.leastPValue) sieve.leastPValue = value;
      return false;
    }
    return !this.hasLeastPValue && (this.hasLeastPValue = value === sieve.leastPValue);
  }

  private stillStrong(): Uint32Array {
    const { isPinned } = this;
    const { groups } = this.sieve;
    const { sources, targets, weights, length } = this.draft.relations;
    const isUndirected = listedRows([this.table.undirected ?? []], 0, length);
    const kept = new Uint32Array(length);
    let count = 0;
    for (let row = 0; row < length; row++) {
      const kind = this.kindOf(row, isUndirected[row]);
      const strength = weights && !Number.isNaN(weights[row]) ? Math.abs(weights[row]) : -1;
      const stays =
        isPinned[row] === 1 ||
        groups.isStrong(groups.groupOf(sources[row], kind), strength, targets[row]) ||
        groups.isStrong(groups.groupOf(targets[row], kind + 1), strength, sources[row]);
      if (!stays) continue;
      isPinned[count] = isPinned[row];
      kept[count++] = row;
    }
    return kept.subarray(0, count);
  }
}
