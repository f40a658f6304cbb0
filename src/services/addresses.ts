import { OptionError } from '../core/errors';
import { quoted } from '../core/wording';
import { SERVICE_NAMES, type ServiceName } from './names';
import type { ServiceOptions } from './options';

export interface Addressed {
  name: ServiceName;
  title: string;
  /** The public base address. */
  address: string;
}

/** Unlike a page, Node has an environment, is free of CORS, and may name its user agent. */
export const IN_NODE = typeof location === 'undefined';

const variableFor = (name: ServiceName): string => `GINGHAM_${name.toUpperCase()}_URL`;

export function addressesInEnvironment(): ServiceOptions['services'] {
  const { env = {} } = (globalThis as { process?: { env?: Record<string, string> } }).process ?? {};
  const entries = SERVICE_NAMES.map((name) => [name, env[variableFor(name)]]);
  return Object.fromEntries(entries.filter(([, address]) => address));
}

/** A service's base address, without a last slash. A wrong setting never falls back on the public one. */
export function baseAddressOf(
  { name, title, address }: Addressed,
  { services }: ServiceOptions,
): string {
  const given = String(services?.[name] ?? addressesInEnvironment()?.[name] ?? address);
  const setting = IN_NODE ? variableFor(name) : `the setting services.${name}`;
  if (given === 'off')
    throw new OptionError(
      `${title} is switched off here. Choose another database, or set ${setting} to its address.`,
    );
  try {
    const url = new URL(given);
    if (/^https?:$/.test(url.protocol) && !url.username && !url.search)
      return url.origin + url.pathname.replace(/\/+$/, '');
  } catch {
    // The message below covers this too.
  }
  throw new OptionError(
    `${title}'s address, ${quoted(given)}, is no plain http or https address. Correct ${setting}.`,
  );
}
