import type { Network } from '../graph/network';
import type { Draft } from './draft';
import type { ReadOptions } from './options';
import type { OnPlatform } from './platform';
import type { Retrieval } from './retrieved';
import type { StartSifting } from './sieve/sifting';
import type { Source } from './source';
import type { FirstRows } from './table/first-rows';

/** One file on its way to a network. */
export interface Reading {
  /** What the user calls the file. `source.name` is the name inside any archive. */
  name: string;
  source: Source;
  /** The files inside a Cytoscape session. */
  parts?: Source[];
  /** The text at the start of the file. */
  start: string;
  /** The start of the file as a table, worked out on first use. */
  firstRows: () => Promise<FirstRows>;
  options: ReadOptions & OnPlatform;
  draft: Draft;
  /** Set for a service's answer. */
  retrieval?: Retrieval;
  /** Set where a filter applies while reading. A reader of tables calls it before its first row. */
  startSifting?: StartSifting;
}

/** Fills the draft, or returns a network that needs none of the rules that drafts share. */
export type Reader = (reading: Reading) => Promise<Network | void>;
