import type { ServiceName } from './names';

/** Options for inputs such as `string:TP53,MDM2`. */
export interface ServiceOptions {
  /** A name such as `mouse`, or an NCBI taxon number. By default `human`. */
  species?: string | number;
  /** Adds the genes' partners. By default only a single gene gets them. */
  partners?: boolean;
  /** STRING's least score, from 0 to 1. By default 0.4. */
  confidence?: number;
  /** Seconds of silence after which a service is given up. By default 120. */
  timeout?: number;
  /** Base addresses in place of the public ones. `off` switches a service off. */
  services?: Partial<Record<ServiceName, string>>;
}

/** What a site or the command settles for its page. */
export type ServiceSettings = Pick<ServiceOptions, 'services' | 'timeout'>;

/** Holds the `ServiceSettings`, beside the app's page. */
export const SETTINGS_FILE = 'services.json';
