import { counted, formatCount, quoted } from '../../core/wording';
import { regrouped } from '../../graph/regroup';
import type { Draft } from '../draft';
import { shareOf } from './sample';

// Checks of a whole table's result. They catch the wrong guesses that the first rows did not show.

const HEADING_AS_NAME = /^(source|target|regulator|(from|to|source|target)[ _.]?(node|gene))$/i;
/** Three or more names between commas, semicolons or bars. `ARG5,6` is one name. */
const LIST = /^\W*[\w.-]+('?\s*[,;|]\s*'?[A-Za-z][\w.-]*){2,}/;
const OPERATOR = /^([+=&|!~^]{1,2}|<?[-=]{1,2}[>|?]{1,2})$/;
const TOTAL_ROW = /^(grand )?totals?:?$/i;
const CHECKED_NAMES = 500;

/** Raises a doubt for each sign that the relations are not the network that the file means. */
export function doubtOddResult({ names: { values: names }, listedCount, report }: Draft): void {
  if (listedCount >= 20 && names.length >= listedCount * 1.95) {
    report.doubt(
      'Hardly any name stands in more than one row, so this may be a table about nodes rather than a network. ' +
        'If so, open it together with the network that it describes. If not, check --source and --target.',
    );
  }
  const first = names.slice(0, CHECKED_NAMES);
  const heading = first.find((name) => HEADING_AS_NAME.test(name));
  if (heading && !report.doubts.some(({ offer }) => offer && 'header' in offer.options)) {
    report.doubt(
      `A node is called ${quoted(heading)}, so a header may have been read as a relation. ` +
        'If it is the first row, give --header; if not, remove the lines above it.',
    );
  }
  if (shareOf(first, (name) => LIST.test(name.slice(0, 200))) > 0.25) {
    report.doubt(
      `Many names look like lists, such as ${quoted(first.find((name) => LIST.test(name.slice(0, 200)))!)}, and each list is one node. ` +
        'Give each pair a row of its own, or choose other columns with --source and --target.',
    );
  }
}

/** Raises a doubt if the signs of a formula or a rule were read as nodes. */
export function doubtOperatorsAsNames({ names, report }: Draft): void {
  const operator = names.values.slice(0, CHECKED_NAMES).find((name) => OPERATOR.test(name));
  if (!operator) return;
  report.doubt(
    `A node is called ${quoted(operator)}, so the rows may be rules or formulas. If they are a table, choose its columns with --source and --target.`,
  );
}

/** Raises a doubt if a format without weights has read some as nodes. */
export function doubtMeasuresAsNames({ names, report }: Draft): void {
  const first = names.values.slice(0, CHECKED_NAMES);
  const measures = first.filter((name) => /^-?\d{1,3}\.\d+(e-?\d+)?$/i.test(name));
  if (measures.length <= first.length * 0.2 || measures.length > first.length * 0.95) return;
  report.doubt(`Many nodes are numbers, such as ${quoted(measures[0])}, which may be weights.`, {
    label: 'Read it as a table',
    options: { format: 'table' },
  });
}

/** Takes the types off the relations, since a column with that many values describes each row. */
export function dropGuessedTypes(draft: Draft, column: string, index: number): void {
  const { types, relations, report } = draft;
  report.doubt(
    `There are ${formatCount(types.values.length)} different values in ${column}, too many for types, ` +
      `so the ${counted(draft.listedCount, 'relation')} have none.`,
    { label: 'Read them as types', options: { type: String(index + 1) } },
  );
  types.clear();
  relations.types.fill(types.idOf(''));
}

/** Leaves out a last row that holds totals. It has become a relation if it also sums or counts the targets. */
export function dropTotalRow(draft: Draft): void {
  const { names, relations, droppedNames, report } = draft;
  const last = relations.length - 1;
  if (last < 2) return;
  const [source, target] = [relations.sources[last], relations.targets[last]];
  if (!TOTAL_ROW.test(names.values[source])) return;
  const isElsewhere = (node: number): boolean =>
    [relations.sources, relations.targets].some((ends) => ends.subarray(0, last).includes(node));
  if (isElsewhere(source)) return;
  relations.length = last;
  droppedNames.add(source);
  if (!isElsewhere(target)) droppedNames.add(target);
  const places = Int32Array.from({ length: last + 1 }, (_, at) => (at < last ? at : -1));
  draft.relationAttributes = regrouped(draft.relationAttributes, places, last);
  report.notice(`Left out the last row, ${quoted(names.values[source])}, which holds totals.`);
}
