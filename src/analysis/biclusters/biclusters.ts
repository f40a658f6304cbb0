import { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import { type Bicluster, type Study, studyOf } from '../../formats/attachments/study';
import type { Network } from '../../graph/network';
import { chengChurch, suitableDelta } from './cheng-church';
import { type BiclusterChoice, searchedGenesOf } from './defaults';
import { edited } from './edits';
import { type CategoryShare, categoryShares } from './enrichment';
import { type Matrix, residuesOf } from './residue';
import { byClearness, varyingRows } from './signal';

export interface ScoredBicluster extends Bicluster {
  /** The mean squared residue. Null without expression values. */
  h: number | null;
  /** The commonest category's share of the genes. Null without categories. */
  enrichment: number | null;
  /** Least p first. The first names and colours the bicluster. */
  shares: CategoryShare[];
}

export interface Biclustering {
  study: Study;
  biclusters: ScoredBicluster[];
  /** Set where they were found by Cheng-Church. */
  delta: number | null;
  skippedEdits: number;
}

export function expressionMatrixOf({ expression }: Study): Matrix | null {
  if (!expression) return null;
  const { values, genes, conditions } = expression;
  return { values, height: genes.length, width: conditions.length };
}

const scores = new WeakMap<Bicluster, ScoredBicluster>();

function scored(study: Study, bicluster: Bicluster): ScoredBicluster {
  if (scores.has(bicluster)) return scores.get(bicluster)!;
  const { genes, conditions } = bicluster;
  const matrix = expressionMatrixOf(study);
  const rows = genes.filter((gene) => gene < (matrix?.height ?? 0));
  const h = matrix ? residuesOf(matrix, rows, conditions).h : NaN;
  const shares = study.categories ? categoryShares(study.categories, genes) : [];
  const commonest = shares.reduce((most, { count }) => Math.max(most, count), 0);
  const enrichment = study.categories && commonest / Math.max(1, genes.length);
  const result = { ...bicluster, h: Number.isNaN(h) ? null : h, enrichment, shares };
  scores.set(bicluster, result);
  return result;
}

function* search(
  matrix: Matrix,
  choice: BiclusterChoice,
): Task<{ found: Bicluster[]; delta: number }> {
  const { biclusterDelta, biclusterCount: count, biclusterSeed: seed } = choice;
  const among = searchedGenesOf(choice) === 'varying' ? varyingRows(matrix) : undefined;
  const delta = biclusterDelta ?? suitableDelta(matrix);
  const parts = yield* chengChurch(matrix, { delta, count, seed, among });
  const found = (among ? byClearness(matrix, parts) : parts).map(({ rows, columns }, at) => ({
    name: `B${at + 1}`,
    genes: [...rows],
    conditions: [...columns],
  }));
  return { found, delta };
}

/** A network's biclusters, from its file or from Cheng-Church, edited and scored. */
export function* biclusteringOf(
  network: Network,
  choice: BiclusterChoice,
  memo = new Memo(),
): Task<Biclustering> {
  const study = studyOf(network);
  const matrix = expressionMatrixOf(study);
  const key = `cheng-church ${[choice.biclusterDelta, choice.biclusterCount, choice.biclusterSeed, searchedGenesOf(choice)]}`;
  const { found, delta } =
    matrix && (choice.findBiclusters || !study.biclusters)
      ? yield* memo.run(key, () => search(matrix, choice))
      : { found: study.biclusters ?? [], delta: null };
  const result = edited(found, choice.biclusterEdits, (name) => study.genes.find(name));
  const biclusters: ScoredBicluster[] = [];
  for (const bicluster of result.biclusters) {
    biclusters.push(scored(study, bicluster));
    yield biclusters.length / result.biclusters.length;
  }
  return { study, biclusters, delta, skippedEdits: result.skipped };
}
