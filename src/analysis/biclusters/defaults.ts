import type { BiclusterEdit } from './edits';

/** Which biclusters there are. */
export interface BiclusterChoice {
  /** Search with Cheng-Church even though a file gives biclusters. */
  findBiclusters: boolean;
  /** δ, or null for one that suits the matrix. */
  biclusterDelta: number | null;
  /** The genes that a search starts from. Null takes those that vary most, or with a given δ all, as published. */
  biclusterGenes?: 'varying' | 'all' | null;
  biclusterCount: number;
  biclusterSeed: number;
  biclusterEdits: BiclusterEdit[];
}

export const DEFAULT_CHOICE: BiclusterChoice = {
  findBiclusters: false,
  biclusterDelta: null,
  biclusterCount: 20,
  biclusterSeed: 1,
  biclusterEdits: [],
};

export const MOST_SOUGHT = 1000;

export function searchedGenesOf(choice: BiclusterChoice): 'varying' | 'all' {
  return choice.biclusterGenes ?? (choice.biclusterDelta === null ? 'varying' : 'all');
}
