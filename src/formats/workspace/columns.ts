import { quoted } from '../../core/wording';
import { codedAttribute, type Codes, codesFor } from '../../graph/coded';
import type { Attribute, Complex, Network } from '../../graph/network';
import { adjacencyOf } from '../../graph/subnetwork';
import { damaged, type FieldCheck, isBelow, isListOf, isObjectOf, isText } from './checks';
import type { AttributeEntry, Manifest } from './manifest';

type Numbers = Codes | Float64Array;

const isNumber: FieldCheck = (value) =>
  value === null || typeof value === 'number' || value === 'Infinity' || value === '-Infinity';

/** Collects a workspace's columns from their pieces, and checks that they make a network. */
export class WorkspaceColumns {
  private readonly pieces = new Map<string, unknown[][]>();

  constructor(private readonly manifest: Manifest) {}

  add(line: unknown): void {
    if (!Array.isArray(line) || !isText(line[0]) || !Array.isArray(line[1]))
      throw damaged('a line is no piece of a column');
    if (!this.pieces.has(line[0])) this.pieces.set(line[0], []);
    this.pieces.get(line[0])!.push(line[1]);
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
      weights: this.pieces.has('weight')
        ? this.numbers('weight', Float64Array, relations, isNumber)
        : null,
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
      const bits = this.numbers('files', Uint16Array, relations, isBelow(2 ** files.length));
      network.files = { names: files, bits };
    }
    if (attachments)
      network.attachments = attachments.map(({ role, name }) => ({
        role,
        name,
        text: this.text(`attachment.${role}`),
      }));
    return network;
  }

  private relations(): Pick<Network, 'types' | 'outgoing' | 'incoming' | 'relationTypes'> {
    const { nodes, relations } = this.manifest;
    const types = this.manifest.types.map(({ name, directed }) => ({ name, directed, count: 0 }));
    const sources = this.numbers('source', Uint32Array, relations, isBelow(nodes));
    const targets = this.numbers('target', Uint32Array, relations, isBelow(nodes));
    const relationTypes = this.numbers('type', Uint16Array, relations, isBelow(types.length));
    let cellStart = 0;
    const lastCellOf = new Int32Array(types.length).fill(-1);
    for (let at = 0; at < relations; at++) {
      const type = relationTypes[at];
      const step = at === 0 ? 1 : sources[at] - sources[at - 1] || targets[at] - targets[at - 1];
      if (step > 0) cellStart = at;
      const isTurned = !types[type].directed && sources[at] > targets[at];
      if (step < 0 || isTurned || lastCellOf[type] === cellStart)
        throw damaged(`relation ${at + 1} is repeated or out of order`);
      lastCellOf[type] = cellStart;
      types[type].count++;
    }
    return { types, relationTypes, ...adjacencyOf(sources, targets, nodes) };
  }

  private attributes(prefix: string, entries: AttributeEntry[], length: number): Attribute[] {
    return entries.map(({ name, kind, levels: count }, index) => {
      const column = `${prefix}.${index}`;
      const values = (of: string, size: number): Attribute['values'] =>
        kind === 'text'
          ? this.list<string>(of, size, isText)
          : this.numbers(of, Float64Array, size, isNumber);
      if (count === undefined) return { name, values: values(column, length) };
      const levels = values(`${column}.levels`, count);
      const Kind = codesFor(count, 0).constructor as new (length: number) => Codes;
      return codedAttribute(name, {
        levels,
        codes: this.numbers(column, Kind, length, isBelow(count)),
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

  private lengthOf(name: string): number {
    return (this.pieces.get(name) ?? []).reduce((sum, piece) => sum + piece.length, 0);
  }

  private checked(name: string, length: number, check: FieldCheck): unknown[][] {
    const found = this.lengthOf(name);
    if (found !== length)
      throw damaged(`the column ${quoted(name)} has ${found} values instead of ${length}`);
    const pieces = this.pieces.get(name) ?? [];
    if (!pieces.every((piece) => piece.every(check)))
      throw damaged(`the column ${quoted(name)} has a value that does not belong there`);
    this.pieces.delete(name);
    return pieces;
  }

  private list<Value>(name: string, length: number, check: FieldCheck): Value[] {
    return this.checked(name, length, check).flat() as Value[];
  }

  private numbers<Kind extends Numbers>(
    name: string,
    Kind: new (length: number) => Kind,
    length: number,
    check: FieldCheck,
  ): Kind {
    const pieces = this.checked(name, length, check);
    const values = new Kind(length);
    let at = 0;
    for (const piece of pieces) for (const value of piece) values[at++] = Number(value ?? NaN);
    return values;
  }
}
