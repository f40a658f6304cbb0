import { quoted } from '../core/wording';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import { foldIfSymmetric } from './directions';
import { errorAt } from './errors';
import { LIMITS, PAST_LIMIT } from './limits';
import { chosenNetwork, type ListedNetwork } from './network-choice';
import { parseNumber } from './numbers';
import type { Reading } from './reading';
import { LineTally, Report } from './report';
import type { Row } from './table/rows';
import { cellText, cellTexts, rowExample, scanDataRows } from './table/scan';

const [PERCENT, STAR] = [0x25, 0x2a];
const WHOLE_FILE = { separator: ' ', firstLine: 1 } as const;
const NETWORK_SECTIONS = /^(network|vertices|(arcs|edges)(list)?|links|matrix)$/;

/** The name of the section that a row begins, in lower case, if it begins one. */
function sectionOf(row: Row): string | undefined {
  return row.bytes[row.starts[0]] === STAR ? cellText(row, 0).slice(1).toLowerCase() : undefined;
}

/** A project file holds several networks, and lists of values that have `*Vertices` of their own. */
async function networksIn({ source }: Reading): Promise<(ListedNetwork & Lines)[]> {
  const networks: (ListedNetwork & Lines)[] = [];
  let open: (ListedNetwork & Lines) | undefined;
  await scanDataRows(source, WHOLE_FILE, new Report(), (row) => {
    const section = sectionOf(row);
    if (section === 'network' || (section === 'vertices' && networks.length === 0)) {
      const name = section === 'network' ? cellTexts(row).slice(1).join(' ') : '';
      networks.push((open = { name, size: 0, first: row.line, last: row.line }));
    } else if (section !== undefined && !NETWORK_SECTIONS.test(section)) open = undefined;
    if (!open) return;
    open.last = row.line;
    open.size++;
  });
  return networks;
}

interface Lines {
  first: number;
  last: number;
}

class PajekRows {
  readonly faulty = new LineTally();
  readonly sections = new Set<string>();
  private section = '';
  private relation = '';
  private vertices = 0;
  /** In a two-mode network, the number of vertices in the first mode. */
  private firstMode = 0;
  private matrixCells = 0;
  private readonly idsByLabel = new Map<string, string>();

  constructor(
    private readonly graph: DeclaredGraph,
    private readonly reading: Reading,
  ) {}

  add(row: Row): void {
    const { decoder } = this.reading.draft;
    const cells = Array.from({ length: row.count }, (_, at) =>
      decoder.decode(row.bytes.subarray(row.starts[at], row.ends[at])),
    );
    const section = sectionOf(row);
    if (section !== undefined) return this.begin(section, cells, row.line);
    if (this.section === 'matrix') return this.addMatrixCells(cells, row.line);
    const [first, ...rest] = cells;
    // A row may name its own relation: `2: 1 5`.
    const relation = /^\d+:$/.test(first) ? first.slice(0, -1) : undefined;
    const [from, ...others] = relation ? rest : cells;
    const isList = this.section.endsWith('list');
    const source = this.idOf(from);
    if (this.section === 'vertices' && source) return this.describe(source, others[0]);
    const targets = others.slice(0, isList ? undefined : 1).map((cell) => this.idOf(cell));
    if (!source || targets.includes(undefined) || (!isList && targets.length === 0))
      return this.faulty.add(row.line, () => rowExample(row));
    const label = isList || !others.includes('l', 1) ? '' : others[others.indexOf('l', 1) + 1];
    for (const target of targets) {
      const edge = this.link(
        source,
        target!,
        isList ? NaN : parseNumber(others[1] ?? ''),
        row.line,
      );
      if (relation) this.graph.edges.set(edge, 'relation', `relation ${relation}`);
      this.graph.edges.set(edge, 'label', label);
    }
  }

  private begin(section: string, [, first = '', second = '']: string[], line: number): void {
    this.sections.add((this.section = section));
    this.relation = first.startsWith(':') ? second || `relation ${first.slice(1)}` : '';
    this.matrixCells = 0;
    if (section !== 'vertices') return;
    if (!/^\d+$/.test(first))
      throw errorAt(line, `${quoted(first)} stands where the number of vertices should.`);
    [this.vertices, this.firstMode] = [Number(first), Number(second) || 0];
    if (this.vertices > LIMITS.nodes) throw errorAt(line, PAST_LIMIT.nodes);
    for (let vertex = 1; vertex <= this.vertices; vertex++) this.graph.node(String(vertex), line);
  }

  private idOf(cell = ''): string | undefined {
    const vertex = /^-?\d+$/.test(cell) ? Math.abs(Number(cell)) : 0;
    return vertex >= 1 && vertex <= this.vertices ? String(vertex) : this.idsByLabel.get(cell);
  }

  private describe(id: string, label = ''): void {
    this.graph.nodes.set(this.reading.draft.names.idOf(id), 'label', label);
    if (label) this.idsByLabel.set(label, id);
  }

  private link(source: string, target: string, weight: number, line: number): number {
    const edge = this.graph.edge(source, target, line);
    this.graph.edges.set(edge, 'weight', weight);
    this.graph.edges.set(edge, 'relation', this.relation);
    // Infomap's `*Links` do not tell.
    if (this.section !== 'links')
      this.graph.edges.set(edge, DIRECTED, !this.section.startsWith('edges'));
    return edge;
  }

  /** A matrix's rows may be wrapped over several lines, so its cells are counted. */
  private addMatrixCells(cells: string[], line: number): void {
    const width = this.vertices - this.firstMode;
    for (const cell of cells) {
      const [row, column] = [Math.floor(this.matrixCells / width), this.matrixCells++ % width];
      const value = parseNumber(cell);
      if (Number.isNaN(value) || !(row < (this.firstMode || this.vertices)))
        throw errorAt(line, `${quoted(cell)} is no cell of the matrix. Check its size.`);
      if (value !== 0) this.link(String(row + 1), String(this.firstMode + column + 1), value, line);
    }
  }
}

/** Pajek's networks (.net) and projects (.paj). */
export async function readPajek(reading: Reading): Promise<void> {
  const { source, draft, options } = reading;
  const networks = await networksIn(reading);
  if (networks.length === 0) throw errorAt(1, 'it has no line *Vertices, as a Pajek file should.');
  const { first, last } = chosenNetwork(networks, reading);
  const graph = new DeclaredGraph(reading);
  const rows = new PajekRows(graph, reading);
  await scanDataRows(source, { ...WHOLE_FILE, firstLine: first }, draft.report, (row) => {
    if (row.line <= last && row.bytes[row.starts[0]] !== PERCENT) rows.add(row);
  });
  const { faulty, sections } = rows;
  if (faulty.count > draft.relations.length) {
    throw errorAt(
      faulty.lines[0],
      `${faulty.example} names no vertices of this network, like most lines. Pajek numbers them from 1.`,
    );
  }
  faulty.noteSkipped(draft.report, 'naming no vertex of this network', 'line');
  graph.edges.fillGaps('weight', 1, draft.relations.length);
  graph.finish(['label'], { keepsIds: false });
  const isMatrix = sections.has('matrix') && draft.relationAttributes.length === 0;
  if (isMatrix && options.directed !== true) foldIfSymmetric(draft);
}
