/** Overrides for what a reader would otherwise work out from the file. */
export interface ReadOptions {
  /** Each of these four is a column's name, or its number from 1. `type` and `weight` take `none`. */
  source?: string | number;
  target?: string | number;
  type?: string | number;
  weight?: string | number;
  /** Whether a table's first row names its columns. */
  header?: boolean;
  /** True makes every type directed, false every type undirected. */
  directed?: boolean;
  /** Swaps sources and targets. */
  transpose?: boolean;
  /** True never merges names that differ in letter case, false always does. */
  matchCase?: boolean;
  /** True makes one node of a regulator and its gene where they are spelled as Cyc8p and CYC8. */
  joinGenes?: boolean;
  /** Whether a table's weights are p-values, which are then replaced by their −log10. */
  pValues?: boolean;
  /** The name of a format, where the content should not decide. */
  format?: string;
  /** A workbook's sheet, by name or by number from 1. */
  sheet?: string | number;
  /** In a file that holds several networks, the one to read, by name or by number from 1. */
  network?: string | number;
  /** `tab`, `comma`, `semicolon`, `bar` or `spaces`. */
  separator?: string;
  /** Such as `utf-8`, `utf-16le` or `windows-1252`. */
  encoding?: string;
  /** `comma` or `point`: what marks the decimals where `1,234` could be either. */
  decimal?: string;
  /** What types stand for, as in `A=activation,R=repression`. `keep` leaves one as it is spelled. */
  signs?: string;
  /** A table of node attributes, or its URL. It is joined by name. */
  nodes?: Blob | URL | string;
  /** The column of `nodes` that gives the nodes new names, or `none`. */
  labels?: string | number;
  /** Keeps only the relations that pass these tests, as `--where` does. It applies while reading, so a table may be past the limits. */
  keepWhere?: readonly string[];
  /** Likewise keeps only each source's so many strongest relations, as `--top` does. */
  keepTop?: number;
  /** In BioPAX, molecules such as ATP and water link no reactions. */
  ignoreUbiquitous?: boolean;
}
