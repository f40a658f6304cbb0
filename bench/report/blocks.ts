// A report as a list of blocks, which is then written as Markdown or as HTML.

import { counted } from '../../src/core/wording';
import { isMet, type Result } from '../results';
import { compareRuns, NOISE, peerWins } from './compare';
import { type Plot, plotsOf } from './plots';
import type { Recording, Run, Suite } from './recording';
import { distinct, type Table, tablesOf } from './tables';
import { amountOf, boundOf, figureOf, ratioOf, timesOf } from './words';

export type Block =
  | { heading: string; level: 2 | 3 }
  | { text: string }
  | { list: string[] }
  | { table: Table }
  | { plots: Plot[] };

function winsBlocks(results: Result[]): Block[] {
  if (distinct(results, 'contender').length < 2) return [];
  const lines = new Map<string, string[]>();
  for (const { peer, own } of peerWins(results)) {
    const { data, contender, measure } = peer.place!;
    const key = `${contender}, on ${data}`;
    const win = `${measure} (${figureOf(peer)} against ${own ? figureOf(own) : 'no figure'})`;
    lines.set(key, [...(lines.get(key) ?? []), win]);
  }
  const margin = `by more than ${NOISE * 100}%`;
  if (lines.size === 0)
    return [{ text: `No peer beats Gingham ${margin} on any of these measures.` }];
  return [
    { text: `Where a peer beats Gingham ${margin}:` },
    { list: [...lines].map(([key, wins]) => `${key}: ${wins.join('; ')}.`) },
  ];
}

export function suiteBlocks({ name, about, results, error }: Suite): Block[] {
  const remark = error ? `This suite ${error}` : results.length === 0 && 'Nothing was measured.';
  return [
    { heading: name, level: 3 },
    ...[about, remark].flatMap((text) => (text ? [{ text }] : [])),
    ...tablesOf(results).map((table) => ({ table })),
    ...winsBlocks(results),
    { plots: plotsOf(results) },
  ];
}

/** The count of targets, and each one that was missed. */
export function targetBlocks({ suites }: Run): Block[] {
  const bound = suites.flatMap(({ results }) => results).filter(({ target }) => target);
  const missed = bound.filter((result) => !isMet(result));
  const list = [
    ...suites.flatMap(({ name, error }) => (error ? [`The suite ${name} ${error}`] : [])),
    ...missed.map(
      (result) =>
        `${result.name}: ${ratioOf(result) || figureOf(result)}, for a target of ${boundOf(result)}.`,
    ),
  ];
  const text = `Targets met: ${bound.length - missed.length} of ${bound.length}.`;
  return list.length === 0 ? [{ text }] : [{ text: `${text} Missed or failed:` }, { list }];
}

/** Software is set against software and a GPU against a GPU. */
export function changeBlocks(earlier: Recording, later: Recording, run: Run): Block[] {
  const heading: Block = {
    heading: `Since ${earlier.commit} of ${earlier.date.slice(0, 10)}`,
    level: 3,
  };
  const before = earlier.runs.find(({ isSoftware }) => isSoftware === run.isSoftware);
  if (!before) return [heading, { text: 'That recording has no run on such a renderer.' }];
  const changes = compareRuns(before, run);
  if (changes.length === 0) return [heading, { text: 'The two have no result in common.' }];
  const rows = changes
    .filter(({ verdict }) => verdict !== 'same')
    .map(({ suite, before, after, factor, verdict }) => [
      `${suite}: ${after.name}`,
      figureOf(before),
      figureOf(after),
      Number.isFinite(factor) ? timesOf(factor) : '',
      verdict,
    ]);
  const alone = run.suites.flatMap(({ results }) => results).length - changes.length;
  const isAlike = earlier.machine === later.machine && before.renderer === run.renderer;
  const text = [
    `${counted(changes.length, 'result')} in both, of which ${changes.length - rows.length} within ${NOISE * 100}% or still failing;`,
    `${alone} only in the later one.`,
    isAlike ? '' : `The earlier one is from elsewhere: ${earlier.machine}, ${before.renderer}.`,
    earlier.isTraced ? 'The earlier one was slowed by tracing.' : '',
  ];
  const table = { head: ['Measure', 'Before', 'After', 'Factor', 'Change'], rows };
  return [
    heading,
    { text: text.filter(Boolean).join(' ') },
    ...(rows.length > 0 ? [{ table }] : []),
  ];
}

export function blocksOf(recording: Recording, earlier?: Recording): Block[] {
  const { date, commit, machine, isTraced } = recording;
  return recording.runs.flatMap((run): Block[] => [
    { heading: run.isSoftware ? 'Software rendering, with no GPU' : 'On a GPU', level: 2 },
    {
      list: [
        `Commit ${commit}, ${date.replace(/T(\d\d:\d\d)\S*/, ' $1 UTC')}`,
        machine,
        `${run.browser}, ${run.renderer}`,
        `The floor, a frame of one flat triangle: ${amountOf(run.floor, 'ms')}`,
        ...(isTraced ? ['A Chrome trace was taken, which slows what it watches'] : []),
      ],
    },
    ...targetBlocks(run),
    ...(earlier ? changeBlocks(earlier, recording, run) : []),
    ...run.suites.flatMap(suiteBlocks),
  ]);
}
