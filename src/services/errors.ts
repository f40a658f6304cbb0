import { ReadError } from '../core/errors';

/** `blocked` is a call that a page could not make: a browser does not say whether CORS or the network stopped it. */
export type ServiceFault = 'timeout' | 'blocked' | 'unreachable' | 'busy' | 'no match' | 'refused';

/** Ways to the same result that need no call from a page. */
export interface Detour {
  /** Missing where a list is too long for an address. */
  link?: string;
  command: string;
}

/** A service gave no network. The message says why, and what to do. */
export class ServiceError extends ReadError {
  constructor(
    readonly fault: ServiceFault,
    /** The message without the detour. */
    readonly reason: string,
    readonly detour?: Detour,
  ) {
    const download = detour?.link ? `Download ${detour.link} and open that file, or run` : 'Run';
    super(detour ? `${reason} ${download}: ${detour.command}` : reason);
  }
}
