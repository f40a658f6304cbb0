import { type Command, Option } from 'commander';
import { formatCount } from '../core/wording';
import type { PathwaySearchOptions } from '../services/search';
import { searchPathways } from '../viewer/search-pathways';
import { printNotices, showProgress, showStatus } from './input';
import { printJson, writeOutput } from './output';
import { TIMEOUT_FLAG } from './service-flags';

export function addSearch(program: Command): void {
  program
    .command('search')
    .description('find pathways in a database, and print the names that open them')
    .argument('<words...>', 'what to search for; the words are sent to the database')
    .addOption(
      new Option('--in <database>', 'where to search')
        .choices(['pathwaycommons', 'ndex'])
        .default('pathwaycommons'),
    )
    .option('--genes', 'the words are genes that the pathways should hold')
    .option(...TIMEOUT_FLAG)
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  gingham search --in ndex glycolysis')
    .action(async (words: string[], flags: PathwaySearchOptions & { json?: true }) => {
      const searching = searchPathways(words.join(' '), { ...flags, onProgress: showProgress });
      const { total, hits } = await searching.finally(() => showStatus(''));
      if (hits.length === 0)
        printNotices(['Nothing matches. Try fewer words, or the other database.']);
      else if (total > hits.length)
        printNotices([
          `These are the best ${hits.length} of ${formatCount(total)}. Add words to narrow them.`,
        ]);
      const lines = hits.map(
        ({ input, name, provider, size }) => `${[input, name, provider, size].join('\t')}\n`,
      );
      await (flags.json ? printJson({ total, hits }) : writeOutput(lines));
    });
}
