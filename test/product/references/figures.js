// The reference figures, and how each is made. `npm run references` renews the files in svg/.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const COMMAND = fileURLToPath(new URL('../../../dist/cli/gingham.js', import.meta.url));
export const REFERENCE_FOLDER = fileURLToPath(new URL('svg', import.meta.url));

const PATHWAY = 'synthetic-pathway.sif';
const REGULATORY = 'synthetic-regulatory.tsv';
const ANNOTATED = `${REGULATORY} --nodes synthetic-nodes.tsv`;
const TWO_FILES = `${REGULATORY} synthetic-variant.tsv`;
const EXPRESSION = '--expression synthetic-expression.tsv';
const STUDY =
  `synthetic-interactions.tsv ${EXPRESSION} ` +
  '--biclusters synthetic-biclusters.txt --categories synthetic-categories.tsv';

/** The arguments of `gingham render`, by the figure's name. The name's first word is the view. */
export const FIGURES = {
  'matrix-plain': PATHWAY,
  'matrix-weighted': `${REGULATORY} --order degree`,
  'matrix-grouped': `${PATHWAY} --group`,
  'matrix-selection': `${PATHWAY} --select P1 --select A2 --order rcm`,
  'matrix-hidden-type': `${PATHWAY} --hide-type neighbor-of --order name`,
  'matrix-two-files': `${TWO_FILES} --compare`,
  'matrix-subpixel': 'synthetic-large.sif --width 400 --order similarity',
  'matrix-dark-colour-blind': `${PATHWAY} --theme dark --colour-blind`,
  'compressed-plain': `${REGULATORY} --weight none`,
  'compressed-highlight': `${REGULATORY} --select tf2 --highlight reach`,
  'compressed-heat': `${ANNOTATED} --guides grid --state {"heat":["change","level"]}`,
  'compressed-motif': `${REGULATORY} --motif feed-forward-loop --colour-blind --guides dots`,
  'motifs-parallel': REGULATORY,
  'motifs-separated': `${REGULATORY} --motif-drawing separated --motif bi-fan`,
  'motifs-clustered': `${REGULATORY} --motif-drawing clustered`,
  'hive-plain': REGULATORY,
  'hive-annotated': `${ANNOTATED} --hive-double manager --hive-segments class --hive-heat change --hive-names tf1`,
  'hive-samples': `${REGULATORY} ${EXPRESSION} --hive-panels samples --hive-panel-names cold,heat`,
  'hive-difference': `${TWO_FILES} --hive-panels difference --theme dark`,
  'hive-intervals': '--ribbons synthetic-intervals.tsv',
  'hive-ratios': '--ribbons synthetic-ratios.tsv',
  'layered-plain': REGULATORY,
  'layered-narrow': 'synthetic-interactions.tsv --max-width 4 --select gene3',
  'biclusters-plain': STUDY,
  'biclusters-open': `${STUDY} --bicluster-edges interactions --state {"openBiclusters":["B1","B3"]}`,
  'biclusters-found': `synthetic-interactions.tsv ${EXPRESSION} --bicluster-count 4`,
};

/** Runs `gingham render` in a folder that holds the synthetic files. */
export function render(args, folder) {
  return promisify(execFile)(process.execPath, [COMMAND, 'render', ...args], { cwd: folder });
}

export function renderFigure(name, folder, output) {
  return render([...FIGURES[name].split(' '), '--view', name.split('-')[0], '-o', output], folder);
}
