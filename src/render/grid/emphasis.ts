import { clamp } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import { type Network, nodesNamed } from '../../graph/network';
import type { Theme } from '../../scene/colours';
import type { Lines } from '../../scene/grid/lines';
import type { GridScene } from '../../scene/scene';
import type { Rect } from '../primitives';
import {
  bandRect,
  bandsOfRuns,
  boxOfRun,
  type GuideBand,
  outline,
  type Run,
  runsOf,
} from './guides';
import { type GridRanks, NO_RANKS } from './line-ranks';
import type { Projection } from './projection';

export interface MarkedLines {
  runs: Run[];
  /** By line; null if none is marked. */
  flags: Uint8Array | null;
}

export type Marked = Record<'rows' | 'columns', MarkedLines>;

/** What the user has singled out. */
export interface Emphasis {
  selected: Marked;
  /** Lit for a moment, from a panel. */
  previewed: Marked;
  /** Who is named first. */
  ranks: GridRanks;
  /** Lines, or −1. */
  hoveredRow: number;
  hoveredColumn: number;
  /** The block that is being dragged out, in cells. */
  marquee: Box | null;
}

const SELECTION = { opacity: 0.15, faded: 0.025, leastLines: 8 };
const NO_LINES: MarkedLines = { runs: [], flags: null };
export const NO_EMPHASIS: Emphasis = {
  selected: { rows: NO_LINES, columns: NO_LINES },
  previewed: { rows: NO_LINES, columns: NO_LINES },
  ranks: { rows: NO_RANKS, columns: NO_RANKS },
  hoveredRow: -1,
  hoveredColumn: -1,
  marquee: null,
};

/** The rows of some names, and the columns of others. */
export function markedLines(
  network: Network,
  scene: GridScene,
  sources: readonly string[],
  targets: readonly string[],
): Marked {
  const along = (lines: Lines, names: readonly string[]): MarkedLines => {
    const marked = nodesNamed(network, names)
      .map((node) => lines.lineOf[node])
      .filter((line) => line >= 0);
    if (marked.length === 0) return NO_LINES;
    const flags = new Uint8Array(lines.places.length);
    for (const line of marked) flags[line] = 1;
    return { runs: runsOf(lines, marked), flags };
  };
  return { rows: along(scene.rows, sources), columns: along(scene.columns, targets) };
}

/** The guide bands, which lie under the cells, and the outlines, which show even where cells cover those. */
export function emphasisShapes(
  scene: GridScene,
  projection: Projection,
  emphasis: Emphasis,
  { foreground, accent }: Theme,
): { under: GuideBand[]; over: Rect[] } {
  const { selected, previewed, marquee } = emphasis;
  const [row, column] = [
    runsOf(scene.rows, [emphasis.hoveredRow]),
    runsOf(scene.columns, [emphasis.hoveredColumn]),
  ];
  const dragged = (from: number, to: number): Run[] => [{ places: [from, to], along: null }];
  const under = [
    ...bandsOfRuns(projection, selected.rows.runs, selected.columns.runs, {
      colour: accent,
      opacity: selectionOpacity(projection, selected),
    }),
    ...(marquee
      ? bandsOfRuns(
          projection,
          dragged(marquee.top, marquee.bottom),
          dragged(marquee.left, marquee.right),
          { colour: accent, opacity: 0.1 },
        )
      : []),
    ...bandsOfRuns(projection, row, column, { colour: foreground, opacity: 0.07 }),
  ];

  // Lines that end within the picture have turns and dots, which an outline would cut through.
  const hasOutlines = scene.rows.extents === null;
  const boxes = marquee ? [marquee] : [];
  if (hasOutlines && selected.rows.runs.length === 1 && selected.columns.runs.length === 1) {
    const [[top, bottom], [left, right]] = [
      selected.rows.runs[0].places,
      selected.columns.runs[0].places,
    ];
    boxes.push({ left, top, right, bottom });
  }
  const hovered = !hasOutlines
    ? []
    : [
        ...row.map((run) => boxOfRun(scene, 'row', run)),
        ...column.map((run) => boxOfRun(scene, 'column', run)),
      ];
  const over = [
    ...bandsOfRuns(projection, previewed.rows.runs, previewed.columns.runs, {
      colour: accent,
      opacity: 0.22,
    }).map((band) => bandRect(projection, band)),
    ...hovered.flatMap((box) => outline(projection, box, { colour: foreground, opacity: 0.2 })),
    ...boxes.flatMap((box) => outline(projection, box, { colour: accent, opacity: 0.9 })),
  ];
  return { under, over };
}

/** A selection that fills the picture, as a module does after flying into it, would tint all its cells. */
function selectionOpacity({ y }: Projection, { rows: { runs } }: Marked): number {
  if (runs.length !== 1) return SELECTION.opacity;
  const [from, to] = runs[0].places;
  const share = ((to - from) * y.lens.baseSize) / (y.to - y.from);
  const fading = to - from < SELECTION.leastLines ? 0 : clamp((share - 0.1) / 0.4, 0, 1);
  return SELECTION.opacity + (SELECTION.faded - SELECTION.opacity) * fading;
}
