import type { Command } from 'commander';
import { computeLayout } from '../viewer/compute-layout';
import { type ReadFlags, withAttachmentFlags, withReadFlags } from './input';
import { openFiles } from './open-files';
import { printJson } from './output';
import { stateInFlags, viewFlag, withViewFlags } from './view-flags';

export function addLayout(program: Command): void {
  const command = withAttachmentFlags(withReadFlags(program.command('layout')));
  withViewFlags(command.addOption(viewFlag().default('matrix')))
    .description("print a view's layout as JSON")
    .argument('[file...]', 'a workspace, or network files or URLs; - is standard input')
    .addHelpText(
      'after',
      '\nExample:\n  gingham layout network.sif --view matrix --order similarity --w 2',
    )
    .action(async (files: string[], flags: ReadFlags) => {
      const { network } = await openFiles(files, flags);
      await printJson(await computeLayout(network, stateInFlags(flags)));
    });
}
