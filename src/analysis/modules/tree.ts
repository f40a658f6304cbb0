import type { RelationFilter } from '../../graph/filter';

export interface ModuleSettings {
  /** Only the relations that pass take part. */
  filter: RelationFilter;
  /** Above 1 the modules are finer, and below 1 coarser. */
  resolution: number;
  seed: number;
  /** Whether rows and columns are ordered apart. Null decides by the network. */
  twoSided: boolean | null;
}

/** Some neighbouring rows and columns: the ranges `[from, to)` of a tree's two orders. */
export interface Module {
  /** An index into the tree's modules, or −1 at the top level. */
  parent: number;
  /** 0 at the top level. */
  depth: number;
  rowFrom: number;
  rowTo: number;
  columnFrom: number;
  columnTo: number;
  /**
   * Whether the split that made it, and every split above that, is stronger than in a shuffled network.
   * The last module of a correlation matrix is not if it holds the genes that go with no other.
   */
  isBeyondChance: boolean;
}

/** Nested modules, and the order of rows and columns that shows them. */
export interface ModuleTree {
  twoSided: boolean;
  /** The nodes with a relation that passes. In a two-sided network these are sources and targets, and otherwise the same array. */
  rows: Uint32Array;
  columns: Uint32Array;
  /** Each comes before its submodules, which divide it whole. Siblings are in the order of the picture. */
  modules: Module[];
  /** Of the top level, and of the top level of a shuffled network with the same degrees. */
  modularity: number;
  shuffledModularity: number;
  /** Whether the top level is beyond chance. */
  isBeyondChance: boolean;
}
