import { offsetsOf, release, sumOf } from '../../core/arrays';
import { networkArray } from '../../core/buffers';
import { ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { incomingOf } from '../../graph/build';
import { codedAttribute, type Codes, codesFor } from '../../graph/coded';
import type { Attribute, Complex, KeptOrder, Network } from '../../graph/network';
import type { BlockEntry, StoredNumbers } from './blocks';
import {
  damaged,
  type FieldCheck,
  isBelow,
  isFlag,
  isListOf,
  isObjectOf,
  isText,
  optional,
} from './checks';
import type { AttributeEntry, Manifest } from './manifest';

type Numbers = Codes | Float64Array;

const isNumber: FieldCheck = (value) =>
  value === null || typeof value === 'number' || value === 'Infinity' || value === '-Infinity';

const isOrderEntry = isObjectOf({
  key: isText,
  checksum: isBelow(2 ** 32),
  tree: optional(
    isObjectOf({
      modularity: Number.isFinite,
      shuffledModularity: Number.isFinite,
      isBeyondChance: isFlag,
    }),
  ),
});

const outOfOrder = (relation: number): Error =>
  damaged(`relation ${relation + 1} is repeated or out of order`);
const misplacedValue = (column: string): Error =>
  damaged(`the column ${quoted(column)} has a value that does not belong there`);

function areBelow(values: StoredNumbers, end: number): boolean {
  const isUnsigned = [Uint8Array, Uint16Array, Uint32Array].some((Kind) => values instanceof Kind);
  for (let at = 0; at < values.length; at++) if (values[at] >= end) return false;
  return isUnsigned;
}

/** Collects a workspace's columns from their pieces, and checks that they make a network. */
export class WorkspaceColumns {
  private readonly pieces = new Map<string, unknown[][]>();
  private readonly blocks = new Map<string, { stored: StoredNumbers; divisor: number }>();

  constructor(private readonly manifest: Manifest) {}

  add(line: unknown): void {
    if (!Array.isArray(line) || !isText(line[0]) || !Array.isArray(line[1]))
      throw damaged('a line is no piece of a column');
    if (!this.pieces.has(line[0])) this.pieces.set(line[0], []);
    this.pieces.get(line[0])!.push(line[1]);
  }

  addBlock({ column, divisor }: BlockEntry, stored: StoredNumbers): void {
    this.blocks.set(column, { stored, divisor });
  }

  network(): Network {
    const { nodes, relations, origin, files, attachments } = this.manifest;
    const names = this.list<string>('name', nodes, isText);
    if (new Set(names).size < nodes) throw damaged('two nodes have one name');
    const { name, format, synthetic, facts, notices, pathwayFaults, headings, typeSpellings } =
      origin;
    const network: Network = {
      names,
      ...this.relations(),
      weights: this.has('weight') ? this.numbers('weight', Float64Array, relations) : null,
      origin: {
        name,
        format,
        synthetic,
        facts,
        notices: notices.map((text) => ({ text })),
        ...(origin.credits && { credits: origin.credits }),
        ...(pathwayFaults && { pathwayFaults }),
        ...(headings && { headings }),
        ...(typeSpellings && { typeSpellings }),
      },
    };
    const { nodeAttributes, relationAttributes } = this.manifest;
    if (nodeAttributes) network.nodeAttributes = this.attributes('node', nodeAttributes, nodes);
    if (relationAttributes)
      network.relationAttributes = this.attributes('relation', relationAttributes, relations);
    if (this.pieces.has('identifier')) network.identifiers = this.list('identifier', nodes, isText);
    if (this.pieces.has('complex')) network.complexes = this.complexes();
    if (files) {
      const bits = this.numbers('files', Uint16Array, relations, 2 ** files.length);
      network.files = { names: files, bits };
    }
    if (attachments)
      network.attachments = attachments.map(({ role, name }) => ({
        role,
        name,
        text: this.text(`attachment.${role}`),
      }));
    const keptOrder = this.order();
    return keptOrder ? { ...network, keptOrder } : network;
  }

  /** A faulty order is left out, since it can be found again. */
  private order(): KeptOrder | null {
    if (!isOrderEntry(this.manifest.order)) return null;
    const { key, checksum, tree } = this.manifest.order as KeptOrder;
    const column = (name: string): Uint32Array =>
      this.numbers(`order.${name}`, Uint32Array, this.lengthOf(`order.${name}`), 2 ** 32);
    try {
      const order: KeptOrder = { key, checksum, columns: column('columns') };
      if (this.has('order.rows')) order.rows = column('rows');
      if (!tree) return order;
      const { modularity, shuffledModularity, isBeyondChance } = tree;
      const modules = column('modules');
      return { ...order, tree: { modules, modularity, shuffledModularity, isBeyondChance } };
    } catch (error) {
      if (error instanceof ReadError) return null;
      throw error;
    }
  }

  /** Where each source's relations start. */
  private offsets(): Uint32Array {
    const { nodes, relations } = this.manifest;
    if (!this.has('outdegree')) {
      const sources = this.numbers('source', Uint32Array, relations, nodes);
      for (let at = 1; at < relations; at++)
        if (sources[at] < sources[at - 1]) throw outOfOrder(at);
      return offsetsOf(sources, nodes);
    }
    const degrees = this.numbers('outdegree', Uint32Array, nodes, relations + 1);
    if (sumOf(degrees) !== relations) throw misplacedValue('outdegree');
    const offsets = new Uint32Array(nodes + 1);
    for (let node = 0; node < nodes; node++) offsets[node + 1] = offsets[node] + degrees[node];
    return offsets;
  }

  private relations(): Pick<Network, 'types' | 'outgoing' | 'incoming' | 'relationTypes'> {
    const { nodes, relations } = this.manifest;
    const types = this.manifest.types.map(({ name, directed }) => ({ name, directed, count: 0 }));
    const offsets = this.offsets();
    const targets = this.numbers('target', Uint32Array, relations, nodes);
    const relationTypes =
      types.length === 1 && !this.has('type')
        ? networkArray(Uint16Array, relations)
        : this.numbers('type', Uint16Array, relations, types.length);
    const counts = new Uint32Array(types.length);
    const isDirected = Uint8Array.from(types, ({ directed }) => Number(directed));
    const lastCellOf = new Int32Array(types.length).fill(-1);
    const checkRow = (source: number, from: number, to: number): void => {
      for (let at = from, cellStart = from; at < to; at++) {
        const type = relationTypes[at];
        const step = at === from ? 1 : targets[at] - targets[at - 1];
        if (step > 0) cellStart = at;
        const isTurned = isDirected[type] === 0 && source > targets[at];
        if (step < 0 || isTurned || lastCellOf[type] === cellStart) throw outOfOrder(at);
        lastCellOf[type] = cellStart;
        counts[type]++;
      }
    };
    for (let source = 0; source < nodes; source++)
      checkRow(source, offsets[source], offsets[source + 1]);
    types.forEach((type, at) => (type.count = counts[at]));
    const outgoing = { offsets, nodes: targets };
    return { types, relationTypes, outgoing, incoming: incomingOf(outgoing) };
  }

  private attributes(prefix: string, entries: AttributeEntry[], length: number): Attribute[] {
    return entries.map(({ name, kind, levels: count }, index) => {
      const column = `${prefix}.${index}`;
      const values = (of: string, size: number): Attribute['values'] =>
        kind === 'text'
          ? this.list<string>(of, size, isText)
          : this.numbers(of, Float64Array, size);
      if (count === undefined) return { name, values: values(column, length) };
      const levels = values(`${column}.levels`, count);
      const Kind = codesFor(count, 0).constructor as Uint8ArrayConstructor;
      return codedAttribute(name, {
        levels,
        codes: this.numbers<Codes>(column, Kind, length, count),
      });
    });
  }

  private complexes(): Complex[] {
    const count = this.lengthOf('complex');
    const members = isListOf(isBelow(this.manifest.nodes));
    const isComplex = isObjectOf({ name: isText, members, parts: isListOf(isBelow(count)) });
    return this.list('complex', count, isComplex);
  }

  /** A long text comes in at least one piece. */
  private text(name: string): string {
    return this.list<string>(name, Math.max(1, this.lengthOf(name)), isText).join('');
  }

  private has(name: string): boolean {
    return this.pieces.has(name) || this.blocks.has(name);
  }

  private lengthOf(name: string): number {
    return (this.pieces.get(name) ?? []).reduce((sum, piece) => sum + piece.length, 0);
  }

  private checked(name: string, length: number, check: FieldCheck): unknown[][] {
    const found = this.lengthOf(name);
    if (found !== length)
      throw damaged(`the column ${quoted(name)} has ${found} values instead of ${length}`);
    const pieces = this.pieces.get(name) ?? [];
    if (!pieces.every((piece) => piece.every(check))) throw misplacedValue(name);
    this.pieces.delete(name);
    return pieces;
  }

  private list<Value>(name: string, length: number, check: FieldCheck): Value[] {
    return this.checked(name, length, check).flat() as Value[];
  }

  /** With `end`, the numbers must be whole and below it. */
  private numbers<Kind extends Numbers>(
    name: string,
    Kind: { new (length: number): Kind; BYTES_PER_ELEMENT: number },
    length: number,
    end?: number,
  ): Kind {
    const block = this.blocks.get(name);
    if (block?.stored.length === length) {
      const { stored, divisor } = block;
      this.blocks.delete(name);
      if (end !== undefined && (divisor !== 1 || !areBelow(stored, end)))
        throw misplacedValue(name);
      if (stored instanceof Kind && divisor === 1) return stored as Kind;
      const values = networkArray(Kind, length);
      values.set(stored);
      if (divisor !== 1) for (let at = 0; at < length; at++) values[at] /= divisor;
      release(new Uint8Array(stored.buffer));
      return values;
    }
    const pieces = this.checked(name, length, end === undefined ? isNumber : isBelow(end));
    const values = new Kind(length);
    let at = 0;
    for (const piece of pieces) for (const value of piece) values[at++] = Number(value ?? NaN);
    return values;
  }
}
