import { type KindName, kindsFor } from '../../analysis/motifs/catalogue';
import { type MotifContext, searchOf } from '../../analysis/motifs/chosen';
import { type Listed, listInstances, writeInstances } from '../../analysis/motifs/listing';
import type { MotifTally, Page } from '../../analysis/motifs/search';
import { Memo } from '../../core/memo';
import { runInSlices, type Supervision, type Task } from '../../core/task';
import { type PackedNetwork, unpacked } from '../../graph/coded';
import type { RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';

/** The time of one search step on a slow machine. Steps that count pairs of shared targets take longer. */
const SECONDS_A_STEP = { pairs: 1.2e-7, other: 2e-8 };

/** The queries that the motif panels send to the worker. */
export const MOTIF_QUERIES = {
  /** The kinds of motif that apply, and about how long each takes to count. */
  *kinds(subject: MotifContext): Task<{ kind: KindName; seconds: number }[]> {
    const search = yield* searchOf(subject);
    return kindsFor(search.graph.directed).map((kind) => ({
      kind,
      seconds:
        search.steps(kind) *
        SECONDS_A_STEP[kind === 'bi-fan' || kind === 'square' ? 'pairs' : 'other'],
    }));
  },

  *tally(subject: MotifContext, kind: KindName, gene?: number): Task<MotifTally> {
    return yield* (yield* searchOf(subject)).tally(kind, gene);
  },

  page(subject: MotifContext, motif: string, page: Page): Task<Listed[]> {
    return listInstances(subject, motif, page);
  },

  /** Each piece becomes a blob at once, which the browser may keep on disk. */
  *table(subject: MotifContext, motif: string, page: Page): Task<{ blob: Blob; isAll: boolean }> {
    const pieces: Blob[] = [];
    const isAll = yield* writeInstances(subject, motif, page, (piece) =>
      pieces.push(new Blob([piece])),
    );
    return { blob: new Blob(pieces, { type: 'text/tab-separated-values' }), isAll };
  },
};

export type MotifQuery = keyof typeof MOTIF_QUERIES;

/** Runs the queries in a worker. They share its time in slices, so a slow one does not block the others. */
export class MotifService {
  private readonly memo = new Memo();
  private network!: Network;

  adopt(network: PackedNetwork): void {
    this.network = unpacked(network);
  }

  answer(
    { topic, filter, given }: { topic: MotifQuery; filter: RelationFilter; given: unknown[] },
    supervision?: Supervision<number>,
  ): Promise<unknown> {
    const query = MOTIF_QUERIES[topic] as (
      subject: MotifContext,
      ...given: unknown[]
    ) => Task<unknown>;
    const { network, memo } = this;
    return runInSlices(query({ network, filter, memo }, ...given), supervision);
  }
}
