import { grown } from '../../core/arrays';
import { type TextBlock, placesWanting, WANTS } from '../blocks/block';
import { codedBlocks } from '../blocks/coded-blocks';
import { MOST_CODED_COLUMNS } from '../blocks/spellings';
import type { Draft } from '../draft';
import { LIMITS } from '../limits';
import type { Platform } from '../platform';
import type { Sifting } from '../sieve/sifting';
import type { Source } from '../source';
import { NONE } from './columns';
import type { OtherColumns } from './other-columns';
import type { RelationRows, RowPlan } from './relation-rows';
import type { Row } from './rows';
import { DataRows, type RowRange } from './scan';

/** A thread may miss this many rows while it gets to know a table's names. */
const FREE_MISSES = 2 ** 17;
/** After that, a block that is mostly missed is followed by this many that are not coded. */
const RESTING_BLOCKS = 7;

/** What one thread's codes have turned out to mean. */
class Meanings {
  isKnown = new Uint8Array();
  /** The id of a node or a type. */
  ids = new Int32Array();
  /** The code that the column's store has for it. */
  levels = new Int32Array();
  /** For each of the plan's companions, by a name's code: the code that last came with it. */
  companions: Int32Array[];
  misses = 0;

  constructor(plan: RowPlan) {
    this.companions = plan.companions.map(() => new Int32Array());
  }

  reserve(codeLimit: number): void {
    if (codeLimit <= this.isKnown.length) return;
    const length = Math.ceil(1.5 * codeLimit);
    this.isKnown = grown(this.isKnown, length);
    this.ids = grown(this.ids, length);
    this.levels = grown(this.levels, length);
    this.companions = this.companions.map((codes) => grown(codes, length));
  }
}

export interface EdgeTable {
  width: number;
  plan: RowPlan;
  rows: RelationRows;
  others: OtherColumns;
  draft: Draft;
  sifting?: Sifting;
}

/**
 * The fast path through a table of relations. A row that is odd, or has a spelling that is new, goes the
 * careful way, which shows what its codes mean. Rows whose codes are all known are then copied in
 * bulk. So names are numbered, and faults are counted, in the file's order whichever thread coded what.
 */
export class KnownRows {
  private readonly careful: DataRows;
  private readonly byThread: Meanings[] = [];
  private resting = 0;
  private isSized = false;
  // These are of the block in hand.
  private block!: TextBlock;
  private meanings!: Meanings;
  private coded = placesWanting([], WANTS.code);
  private numbered = placesWanting([], WANTS.number);
  /** The row that is going the careful way as a whole line, or −1. */
  private studied = -1;

  constructor(
    private readonly table: EdgeTable,
    private readonly range: RowRange,
  ) {
    this.careful = new DataRows(range, (row) => this.addCarefully(row));
  }

  async read(source: Source, platform?: Platform): Promise<void> {
    const separator = this.range.separator.charCodeAt(0);
    const blocks = codedBlocks(source, separator, () => this.wants(), platform);
    for await (const { block, thread } of blocks) {
      this.block = block;
      this.meanings = this.byThread[thread] ??= new Meanings(this.table.plan);
      this.addBlock();
      this.reserveFor(source);
    }
    this.careful.end(this.table.draft.report);
  }

  private wants(): number[] | null {
    const { width, plan, others, rows } = this.table;
    if (this.resting-- > 0 || rows.participants || width > MOST_CODED_COLUMNS) return null;
    const wants = new Array<number>(width).fill(0);
    for (const column of plan.coded) wants[column] = WANTS.code;
    if (plan.weight !== NONE) wants[plan.weight] |= WANTS.numberInEveryRow;
    for (const { column, holdsNumbers } of others.stores)
      wants[column] |= holdsNumbers ? WANTS.number : WANTS.code;
    return wants.length === width ? wants : null;
  }

  /** The first rows and the file's size tell how long the columns will get. */
  private reserveFor({ size = 0 }: Source): void {
    const { draft, sifting } = this.table;
    if (this.isSized || sifting) return;
    this.isSized = true;
    // Later rows may well be shorter, and spare room costs nothing until it is written to.
    const expected = (1.25 * draft.relations.length * size) / this.block.length;
    draft.relations.reserve(Math.min(Math.ceil(expected), LIMITS.relations));
  }

  private addBlock(): void {
    const { block, meanings } = this;
    const { bytes, starts, rows } = block;
    const { scanner } = this.careful;
    meanings.reserve(block.codeLimit);
    this.coded = placesWanting(block.wants, WANTS.code);
    this.numbered = placesWanting(block.wants, WANTS.number);
    let misses = 0;
    scanner.pushBorrowed(bytes, 0, starts[0]);
    for (let row = 0, known = 0; row < rows;) {
      if (known <= row) known = this.firstUnknown(row);
      const end = known > row && scanner.isBetweenRows ? this.endOfRun(row, known) : row;
      if (end > row) {
        this.addRun(row, end);
        scanner.skipLines(end - row);
        row = end;
      } else {
        this.studied = scanner.isBetweenRows ? row : -1;
        scanner.pushBorrowed(bytes, starts[row], starts[++row]);
        this.studied = -1;
        misses++;
      }
    }
    scanner.pushBorrowed(bytes, starts[rows], block.length);
    if ((meanings.misses += misses) > FREE_MISSES && 2 * misses > rows)
      this.resting = RESTING_BLOCKS;
  }

  private firstUnknown(from: number): number {
    const { codes, rows } = this.block;
    const { isKnown } = this.meanings;
    const { count } = this.coded;
    const end = rows * count;
    let at = from * count;
    while (at < end && isKnown[codes[at]] === 1) at++;
    return Math.floor(at / count);
  }

  /** A run ends wherever row-by-row reading would stop to check something. */
  private endOfRun(from: number, known: number): number {
    const { plan, rows, others, draft, sifting } = this.table;
    const isOutdated = others.stores.some(
      ({ column, holdsNumbers }) => holdsNumbers && this.numbered.places[column] < 0,
    );
    if (isOutdated || rows.participants) return from;
    const room = Math.min(
      others.room,
      sifting?.room ?? Infinity,
      LIMITS.relations - draft.relations.length,
    );
    let end = Math.min(known, from + room);
    const { codes } = this.block;
    const { places, count } = this.coded;
    plan.companions.forEach(([name, companion], pair) => {
      const expected = this.meanings.companions[pair];
      const [first, second] = [places[name], places[companion]];
      for (let row = from; row < end; row++)
        if (expected[codes[row * count + first]] !== codes[row * count + second]) end = row;
    });
    return end;
  }

  private addRun(from: number, to: number): void {
    const { plan, others, draft, sifting } = this.table;
    const { relations } = draft;
    const { codes, numbers } = this.block;
    const { ids, levels } = this.meanings;
    const { coded, numbered } = this;
    const at = relations.extend(to - from, plan.weight !== NONE);
    const { sources, targets, types, weights, length } = relations;
    const { count, places } = coded;
    const [source, target] = [places[plan.source], places[plan.target]];
    for (let index = at, cell = from * count; index < length; index++, cell += count) {
      sources[index] = ids[codes[cell + source]];
      targets[index] = ids[codes[cell + target]];
    }
    if (plan.type === NONE) types.fill(plan.untyped, at, length);
    else {
      for (let index = at, cell = from * count + places[plan.type]; index < length; cell += count)
        types[index++] = ids[codes[cell]];
    }
    if (plan.weight !== NONE) {
      const step = numbered.count;
      let cell = from * step + numbered.places[plan.weight];
      for (let index = at; index < length; cell += step) weights![index++] = numbers[cell];
    }
    for (const store of others.stores) {
      const { column } = store;
      if (store.holdsNumbers)
        store.addNumbers(
          numbers,
          from * numbered.count + numbered.places[column],
          numbered.count,
          to - from,
        );
      else store.addCodes(codes, from * count + places[column], count, to - from, levels);
    }
    others.countRun(to - from);
    draft.announceIfDue();
    sifting?.step();
  }

  private addCarefully(row: Row): void {
    const { rows, others, draft, sifting } = this.table;
    const before = draft.relations.length;
    rows.add(row);
    others.add(row);
    if (this.studied >= 0 && draft.relations.length > before) this.learn(row);
    sifting?.step();
  }

  /** Notes what the codes of the row that was just added mean, if they would mean that in any row. */
  private learn(row: Row): void {
    const { plan, rows, others, draft } = this.table;
    const { isKnown, ids, levels, companions } = this.meanings;
    const { codes } = this.block;
    const { places, count } = this.coded;
    const first = this.studied * count;
    for (let at = first; at < first + count; at++) if (codes[at] === 0) return;
    if (!rows.isOrdinary(row)) return;
    const { sources, targets, types, length } = draft.relations;
    ids[codes[first + places[plan.source]]] = sources[length - 1];
    ids[codes[first + places[plan.target]]] = targets[length - 1];
    if (plan.type !== NONE) ids[codes[first + places[plan.type]]] = types[length - 1];
    for (const store of others.stores)
      if (!store.holdsNumbers) levels[codes[first + places[store.column]]] = store.lastCode;
    plan.companions.forEach(([name, companion], pair) => {
      companions[pair][codes[first + places[name]]] = codes[first + places[companion]];
    });
    for (let at = first; at < first + count; at++) isKnown[codes[at]] = 1;
  }
}
