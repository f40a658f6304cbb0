#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { OptionError } from '../core/errors';
import { printable } from '../core/wording';
import { addBiclusters } from './biclusters';
import { addConvert } from './convert';
import { addEnrich } from './enrich';
import { addInfo } from './info';
import { addLayout } from './layout';
import { addModules } from './modules';
import { addMotifs } from './motifs';
import { addRender } from './render';
import { addSearch } from './search';
import { addServe } from './serve';

const BAD_FILE = 1;
const BAD_CALL = 2;

function exitStatusFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_CALL;
  console.error(`gingham: ${printable(error instanceof Error ? error.message : String(error))}`);
  return error instanceof OptionError ? BAD_CALL : BAD_FILE;
}

// `gingham convert … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : exitStatusFor(error));
});

const program = new Command('gingham')
  .description('Shows large biological networks as matrices.')
  .version(version)
  .enablePositionalOptions()
  .showHelpAfterError('(--help shows the options and an example)')
  .exitOverride();
for (const add of [
  addInfo,
  addConvert,
  addLayout,
  addMotifs,
  addBiclusters,
  addModules,
  addEnrich,
  addRender,
  addSearch,
  addServe,
])
  add(program);

await program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitStatusFor(error);
});
