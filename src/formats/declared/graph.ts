import { ReadError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import { nearlyAllDistinct, uniqueLabels } from '../attributes';
import type { Draft } from '../draft';
import { errorAt } from '../errors';
import type { ReadOptions } from '../options';
import type { Reading } from '../reading';
import { LineTally } from '../report';
import { AttributeColumns } from './columns';
import { interpretEdges, mayGiveMeaning } from './edges';

/** What Cytoscape keeps for itself. */
const BOOKKEEPING = ['suid', 'selected'];
const LABEL = /^((shared|display|canonical)[ _]?)?name$|^label$|^represents$/i;
/** Ids that only count the nodes, as in n0, n1, n2. */
const isCounter = (id: string, node: number): boolean => id.replace(/^n/, '') === String(node);

/** The nodes and edges of a format that declares them, with their attributes, on their way into a draft. */
export class DeclaredGraph {
  readonly nodes = new AttributeColumns((name) => LABEL.test(name));
  readonly edges = new AttributeColumns((name) => mayGiveMeaning(name, this.options));
  /** Whether a node needs no declaration of its own. */
  impliesNodes = false;
  private readonly draft: Draft;
  private readonly options: ReadOptions;
  private readonly declared = new Set<number>();
  private readonly repeated = new LineTally();
  private readonly nameless = new LineTally();
  private readonly incomplete = new LineTally();

  constructor({ draft, options }: Reading) {
    this.draft = draft;
    this.options = options;
    draft.declaresNodes = true;
  }

  /** Declares a node, and returns its row in `nodes`, or −1 if it has no id. */
  node(id: string | undefined, line: number): number {
    if (!id) {
      this.nameless.add(line, () => '');
      return -1;
    }
    const node = this.draft.names.idOf(id);
    if (this.declared.has(node)) this.repeated.add(line, () => quoted(id));
    this.declared.add(node);
    return node;
  }

  /** Returns the edge's row in `edges`, or −1 if it lacks an end. */
  edge(source: string | undefined, target: string | undefined, line: number): number {
    const { draft } = this;
    if (!source || !target) {
      this.incomplete.add(line, () => `${quoted(source ?? '')} to ${quoted(target ?? '')}`);
      return -1;
    }
    draft.relate(draft.names.idOf(source), 0, draft.names.idOf(target));
    return draft.relations.length - 1;
  }

  /** `labelNames` are the attributes that may name the nodes, best first. */
  finish(labelNames: string[], { keepsIds = true } = {}): void {
    const { draft, nodes, edges } = this;
    const ids = draft.names.values;
    this.reportFaults();
    for (const columns of [nodes, edges])
      for (const name of columns.named(...BOOKKEEPING)) columns.delete(name);

    const isLabelled = this.label(labelNames);
    for (const name of nodes.named('represents').slice(0, 1)) {
      const identifiers = nodes.texts(name, ids.length);
      if (identifiers.includes('') || new Set(identifiers).size < ids.length) continue;
      draft.identifiers = identifiers;
      nodes.delete(name);
    }
    draft.nodeAttributes = nodes.attributes(ids.length, draft.report);
    if (isLabelled && keepsIds && !ids.every(isCounter) && !nodes.names.includes('id'))
      draft.nodeAttributes.push({ name: 'id', values: ids });

    interpretEdges(edges, this.options, draft);
  }

  /** Returns whether the nodes now go by something other than their ids. */
  private label(labelNames: string[]): boolean {
    const { draft, nodes } = this;
    const ids = draft.names.values;
    const candidates = nodes.named(...labelNames);
    const labelsIn = (name: string): string[] =>
      nodes.texts(name, ids.length).map((label, node) => label.trim() || ids[node]);
    const chosen = candidates.find((name) => nearlyAllDistinct(labelsIn(name)));
    if (chosen === undefined) {
      if (candidates.length > 0)
        draft.report.fact('Names', `ids, since many nodes share their ${quoted(candidates[0])}`);
      return false;
    }
    const labels = labelsIn(chosen);
    for (const name of candidates)
      if (labelsIn(name).every((label, node) => label === labels[node])) nodes.delete(name);
    const names = (draft.labels = uniqueLabels(labels, (node) => ids[node]));
    draft.report.fact('Names', quoted(chosen));
    const suffixed = names.filter((name, node) => name !== labels[node]);
    if (suffixed.length > 0) {
      draft.report.notice(
        `Kept apart ${counted(suffixed.length, 'node')} that share a label by adding their ids, such as ${quoted(suffixed[0])}.`,
      );
    }
    return names.some((name, node) => name !== ids[node]);
  }

  private reportFaults(): void {
    const { names, relations, report } = this.draft;
    const { incomplete, repeated, nameless } = this;
    if (incomplete.count > relations.length) {
      throw errorAt(
        incomplete.lines[0],
        `the edge ${incomplete.example} lacks a source or a target, like most. Export the network again.`,
      );
    }
    if (names.values.length === 0) throw new ReadError('it declares no nodes and no edges.');
    incomplete.noteSkipped(report, 'without a source or a target', 'edge');
    if (nameless.count > 0)
      report.notice(
        `Skipped ${counted(nameless.count, 'node')} without an id (${nameless.where}).`,
      );
    if (this.options.source !== undefined || this.options.target !== undefined)
      report.notice(
        'This format names its own sources and targets, so the choice of columns was not used.',
      );
    if (this.impliesNodes) return;
    if (repeated.count > 0) {
      report.notice(
        `Merged ${counted(repeated.count, 'node')} declared again under the same id (${repeated.where}), such as ${repeated.example}.`,
      );
    }
    const undeclared = names.values.filter((_, node) => !this.declared.has(node));
    if (undeclared.length > 0 && this.declared.size > 0) {
      report.notice(
        `Added ${counted(undeclared.length, 'node')} that edges name but the file does not declare, such as ${quoted(undeclared[0])}.`,
      );
    }
  }
}
