import { OptionError } from '../core/errors';
import type { Supervision } from '../core/task';
import { Connection } from './connection';
import { withDetour } from './detour';
import type { ServiceSettings } from './options';
import type { PathwayHits } from './service';
import { SERVICES } from './services';

export interface PathwaySearchOptions extends ServiceSettings, Supervision {
  /** By default `pathwaycommons`. */
  in?: 'pathwaycommons' | 'ndex';
  /** The words are genes that the pathways should hold. */
  genes?: boolean;
}

export async function findPathways(
  words: string,
  options: PathwaySearchOptions = {},
): Promise<PathwayHits> {
  const { in: name = 'pathwaycommons', genes = false } = options;
  const service = SERVICES[name];
  if (!service?.search) throw new OptionError('Only pathwaycommons and ndex can be searched.');
  if (!words.trim()) throw new OptionError('Say what to search for, such as apoptosis.');
  return service.search(words, new Connection(service, options), genes).catch((error: unknown) => {
    const text = words
      .replace(/^[\s-]+/, '')
      .replace(/\s+/g, ' ')
      .trim();
    throw withDetour(error, ['search', '--in', name, ...(genes ? ['--genes'] : []), text]);
  });
}
