import { clamp } from '../../core/arrays';
import { Random } from '../../core/random';
import type { Task } from '../../core/task';
import { counted, formatCount } from '../../core/wording';
import type { DiagramBuilder } from '../diagram/builder';
import type { ColourToken } from '../diagram/colour-tokens';
import { type HiveContext, listed } from './context';
import type { LinkColouring, Tone } from './link-colours';
import type { Pane } from './panes';
import { matchNames, patternsIn } from './patterns';
import { MOST_PLOTS } from './plots';

/** Past this many links a seeded sample is drawn, which shows the same density and bounds the page's memory. */
export const MOST_LINKS = 1_000_000;
const BESIDE_GREY: ColourToken[] = [
  'blue',
  'red',
  'green',
  'orange',
  'purple',
  'cyan',
  'magenta',
  'brown',
];
const BESIDE_COLOURS: ColourToken[] = [
  'foreground',
  'magenta',
  'purple',
  'brown',
  'teal',
  'wine',
  'olive',
  'navy',
];

/** The nodes that match `hiveNames`, whose links are coloured and drawn on top. */
export interface MarkedNodes {
  /** By node: an index into `colours`, or −1. */
  indexes: Int32Array;
  colours: ColourToken[];
  /** For each pattern: whether it is a plain name with no `*`, in which case the node is labelled. */
  areNames: boolean[];
}

export function markedNodes(context: HiveContext, builder: DiagramBuilder): MarkedNodes {
  const patterns = patternsIn(context.options.hiveNames);
  const { indexes, idle } = matchNames(patterns, context.network.names);
  if (idle.length > 0) context.notes.add(`No node is called ${listed(idle)}.`);
  const choice = context.resolvedOptions.hiveColour === 'none' ? BESIDE_GREY : BESIDE_COLOURS;
  if (patterns.length > choice.length) {
    builder.legendEntry({
      label: `links of ${counted(patterns.length, 'name')}`,
      colour: choice[0],
      mark: 'line',
    });
    return {
      indexes: indexes.map((index) => Math.min(0, index)),
      colours: [choice[0]],
      areNames: [],
    };
  }
  patterns.forEach(({ text }, at) => {
    if (!idle.includes(text))
      builder.legendEntry({ label: `links of ${text}`, colour: choice[at], mark: 'line' });
  });
  return { indexes, colours: choice, areNames: patterns.map(({ text }) => !text.includes('*')) };
}

function linkCount({ between, within, doubled }: Pane): number {
  return within.reduce((sum, count, axis) => sum + (doubled[axis] ? count : 0), between);
}

/** Links are fainter the more there are and the smaller the panel, so that density shows as shade. */
function opacityFor(links: number, columns: number): number {
  return Number(clamp(9 / Math.sqrt(links * columns), 0.012, 0.6).toPrecision(2));
}

/** Draws the links of one plot at a time. */
class LinkDrawer {
  readonly usedTones = new Set<number>();
  private readonly random = new Random(1);

  constructor(
    private readonly context: HiveContext,
    private readonly builder: DiagramBuilder,
    private readonly colouring: LinkColouring,
    private readonly marked: MarkedNodes,
    private readonly keptShare: number,
  ) {}

  *draw(pane: Pane, opacity: number): Task<void> {
    const { context, builder, colouring, marked, keptShare, random } = this;
    const { types, relationTypes } = context.network;
    const { arrangement, curves, doubled, emit } = pane;
    const { nodes, axes, from, to } = arrangement.assignment;
    const { radii } = pane.geometry;
    const pens: number[] = [];
    const markedPens = marked.colours.map((colour) =>
      this.pen({ colour, onTop: true }, Math.max(0.25, opacity * 2.5)),
    );
    const isDifference = context.resolvedOptions.hiveColour === 'difference';
    const startsAtChosen = context.resolvedOptions.hiveAxes === 'coexpression';
    const request = { pen: 0, source: 0, target: 0, key: 0 };
    for (let relation = 0; relation < from.length; relation++) {
      if (relation % 16_384 === 0) yield relation / from.length;
      const isSampled = keptShare === 1 || random.next() < keptShare;
      let a = from[relation];
      let b = to[relation];
      if (a < 0 || (axes[a] === axes[b] && !doubled[axes[a]]) || !pane.shows(relation)) continue;
      const source = nodes[a];
      const target = nodes[b];
      const mark = marked.indexes[source] < 0 ? marked.indexes[target] : marked.indexes[source];
      if (mark < 0 && !isSampled) continue;
      const goesByPlace =
        !types[relationTypes[relation]].directed || (startsAtChosen && axes[a] !== axes[b]);
      if (goesByPlace && (axes[a] - axes[b] || radii[a] - radii[b]) > 0) [a, b] = [b, a];
      if (axes[a] === axes[b]) curves.inside(axes[a], radii[a], radii[b], emit);
      else curves.between(axes[a], radii[a], axes[b], radii[b], emit);
      if (mark >= 0) request.pen = markedPens[mark];
      else {
        const tone = isDifference
          ? colouring.toneOf(relation, nodes[a], nodes[b], pane)
          : colouring.toneOf(relation, source, target, pane);
        request.pen = pens[tone] ??= this.penOfTone(tone, opacity);
      }
      request.source = source;
      request.target = target;
      request.key = relation * MOST_PLOTS + pane.index;
      builder.stroke(request);
    }
  }

  private penOfTone(tone: number, opacity: number): number {
    this.usedTones.add(tone);
    return this.pen(this.colouring.tones[tone], opacity);
  }

  private pen({ colour, onTop, strength = 1 }: Tone, usual: number): number {
    const opacity = Math.min(0.9, usual * strength);
    return this.builder.pen({ colour, opacity, onTop, width: 1, curved: true });
  }
}

export function* drawLinks(
  context: HiveContext,
  builder: DiagramBuilder,
  panes: Pane[],
  colouring: LinkColouring,
  marked: MarkedNodes,
): Task<void> {
  const counts = panes.map(linkCount);
  const total = counts.reduce((sum, count) => sum + count);
  const keptShare = Math.min(1, MOST_LINKS / total);
  if (keptShare < 1)
    context.notes.add(
      `Of ${formatCount(total)} links, an even sample of about ${formatCount(MOST_LINKS)} is drawn. Filter, or bring out names, to see all of some.`,
    );
  const drawer = new LinkDrawer(context, builder, colouring, marked, keptShare);
  for (const [index, pane] of panes.entries()) {
    // Panels with fixed nodes share one opacity, so that their shades can be compared.
    const crowd =
      context.resolvedOptions.hivePanels === 'files-apart' ? counts[index] : Math.max(...counts);
    const opacity = opacityFor(crowd * keptShare, Math.sqrt(panes.length));
    for (const progress of drawer.draw(pane, opacity)) yield (index + progress) / panes.length;
  }
  colouring.tones.forEach(({ label, colour }, tone) => {
    if (label && drawer.usedTones.has(tone)) builder.legendEntry({ label, colour, mark: 'line' });
  });
}
