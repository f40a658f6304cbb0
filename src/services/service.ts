import type { ReadOptions } from '../formats/options';
import type { Connection, Host } from './connection';
import type { Species } from './species';

/** What a user asks of a service, with its options checked. */
export interface Question {
  /** What follows the colon. */
  text: string;
  /** The same as a list, without repeats. */
  names: string[];
  species: Species;
  partners: boolean;
  confidence: number;
}

export interface Answer {
  /** The reply, untouched. */
  bytes: Blob;
  reading: ReadOptions;
  /** A short name for the network. */
  title: string;
  /** What was asked for, in words. */
  query: string;
  licence: string;
  citation: string;
  /** Says which names the service did not know. */
  unresolved?: string;
  notices?: string[];
}

/** A pathway or a network that a search found. All its text is plain. */
export interface PathwayHit {
  /** Opens it in place of a file, as `ndex:UUID` does. */
  input: string;
  name: string;
  /** Who made it. */
  provider: string;
  /** Such as "45 nodes, 30 edges". */
  size: string;
}

export interface PathwayHits {
  /** How many match, of which `hits` has the best. */
  total: number;
  hits: PathwayHit[];
}

/** Builds one database's requests, and tells its answers from its complaints. */
export interface Service extends Host {
  /** The release at the public address, where that pins one. */
  release?: string;
  answer(question: Question, connection: Connection): Promise<Answer>;
  /** A path under the base address at which a browser can download the same network. */
  downloadPath(question: Question): string;
  /** Finds pathways by the words of their names, or else by the genes in them. */
  search?(text: string, connection: Connection, byGenes: boolean): Promise<PathwayHits>;
}
