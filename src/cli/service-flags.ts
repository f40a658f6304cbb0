import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import type { Progress } from '../core/task';
import { namesService } from '../services/names';
import type { ServiceOptions } from '../services/options';

export type ServiceFlags = Omit<ServiceOptions, 'services'>;

export const TIMEOUT_FLAG = [
  '--timeout <seconds>',
  'how long a database may stay silent; by default 120',
  Number,
] as const;

export function withServiceFlags(command: Command): Command {
  return command
    .optionsGroup(
      'From a database, which is sent the names. In place of a file, write string:TP53,MDM2,\n' +
        'omnipath:collectri, omnipath:GENES, ndex:UUID, pathwaycommons:GENES or pathwaycommons:URI:',
    )
    .option('--species <name>', 'such as mouse or yeast, or an NCBI taxon number; by default human')
    .option('--partners', "add the genes' partners, which a single gene always gets")
    .option('--confidence <score>', "STRING's least score, from 0 to 1; by default 0.4", Number)
    .option(...TIMEOUT_FLAG);
}

/** The answer of the service that an argument names, or else null. A file of that very name comes first. */
export async function answerTo(
  argument: string,
  flags: ServiceFlags,
  onProgress: (progress: Progress) => void,
): Promise<File | null> {
  if (!namesService(argument) || existsSync(argument)) return null;
  const { retrieve } = await import('../services/retrieve');
  return (await retrieve(argument, { ...flags, onProgress })).file;
}
