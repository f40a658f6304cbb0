import { clamp } from '../../core/arrays';
import { OptionError } from '../../core/errors';
import { counted, formatWeight } from '../../core/wording';
import { attachmentOf } from '../../formats/attachments/roles';
import { type Ratios, ribbonsOf, type RibbonTable } from '../../formats/ribbons';
import {
  layIntervals,
  layStacks,
  railsOf,
  type RibbonBand,
  type RibbonLayout,
} from '../../layout/hive/ribbons';
import { DiagramBuilder } from '../diagram/builder';
import { axisCaption } from '../diagram/caption-text';
import { CATEGORY_COUNT, type ColourToken } from '../diagram/colour-tokens';
import type { Topic } from '../diagram/diagram';
import type { SceneRequest } from '../engine';
import { diagramScene, type Scene } from '../scene';
import { formatAxisValue, sideTowards } from './captions';
import { magnificationsIn } from './option-texts';
import type { HiveDetails, HiveOptions } from './options';
import { placeOnRay } from './panes';

const CENTRE = { x: 0, y: 0 };
/** The limit for the outlines of all ribbons together. */
const MOST_POINTS = 200_000;

function stacksOf({ stacks: { length } }: Ratios, { hiveStacks }: HiveOptions): 'one' | 'two' {
  const canPair = length % 2 === 0 && length >= 4;
  if (hiveStacks === 'two' && !canPair)
    throw new OptionError(
      `Two stacks on each axis need an even number of columns, four or more, and the table has ${length}. Choose one stack.`,
    );
  return hiveStacks ?? (canPair && length >= 6 ? 'two' : 'one');
}

function laidOut({ network, options }: SceneRequest<HiveOptions>): {
  table: RibbonTable;
  layout: RibbonLayout;
} {
  const table = ribbonsOf(attachmentOf(network, 'ribbons')!);
  const factors = magnificationsIn(options.hiveMagnify);
  const rule = {
    normalised: options.hiveLength === 'normalised',
    magnification: (name: string) => factors.get(name) ?? 1,
  };
  const layout =
    table.kind === 'intervals'
      ? layIntervals(table, rule)
      : layStacks(table, stacksOf(table, options) === 'two' ? 2 : 1, rule);
  return { table, layout };
}

/** Each row's group, which decides its colour. */
function groupsOf(table: RibbonTable): string[] {
  if (table.kind === 'ratios')
    return table.ribbons.map(({ name }, row) => name || `row ${row + 1}`);
  return table.ribbons.map(
    ({ name, ends }) =>
      name ||
      ends
        .map(({ axis }) => axis)
        .sort((a, b) => a - b)
        .map((axis) => table.axes[axis])
        .join(' – '),
  );
}

function topicsOf(table: RibbonTable, groups: string[]): Topic[] {
  const totals =
    table.kind === 'ratios'
      ? table.stacks.map((_, stack) =>
          table.ribbons.reduce((sum, { values }) => sum + values[stack], 0),
        )
      : [];
  return groups.map((title, row) => ({
    title,
    nodes: [],
    lines:
      table.kind === 'ratios'
        ? table.ribbons[row].values.map(
            (value, stack) =>
              `${table.stacks[stack]}: ${formatAxisValue(value)} (${((100 * value) / (totals[stack] || 1)).toFixed(1)}%)`,
          )
        : table.ribbons[row].ends.map(
            ({ axis, start, end }) =>
              `${table.axes[axis]}: ${formatAxisValue(start)} to ${formatAxisValue(end)}`,
          ),
  }));
}

function drawAxes(
  builder: DiagramBuilder,
  { axes, hole, isRing }: RibbonLayout,
  factors: Map<string, number>,
): void {
  const pen = builder.pen({ colour: 'node', width: 2.5, isGuide: true });
  axes.forEach(({ names, angle, end, high }, axis) => {
    builder.stroke(
      { pen, key: -2 - axis },
      [hole, end].map((radius) => placeOnRay(CENTRE, angle, radius)),
    );
    names.forEach((name, side) => {
      const factor = factors.has(name) ? ` ×${formatWeight(factors.get(name)!)}` : '';
      const aside = names.length === 1 ? 0 : side * 2 - 1;
      const extent = aside === 0 ? ` (${isRing ? 'total' : 'to'} ${formatAxisValue(high)})` : '';
      const facing = Math.abs(Math.cos(angle)) > 0.9 ? angle + (aside * Math.PI) / 2 : angle;
      builder.caption({
        ...axisCaption(name, extent + factor),
        at: placeOnRay(
          CENTRE,
          angle,
          end + (aside === 0 ? 0.03 : 0.06),
          aside * (facing === angle ? 0.1 : 0.02),
        ),
        side:
          aside !== 0 && facing === angle
            ? Math.sin(angle) > 0
              ? 'right'
              : 'left'
            : sideTowards(facing),
        weight: Infinity,
        bold: true,
        size: 12,
      });
    });
  });
}

const widthOf = ({ ends }: RibbonBand): number =>
  ends.reduce((sum, { start, end }) => sum + Math.abs(end - start), 0);

export function ribbonScene(request: SceneRequest<HiveOptions>): Scene<HiveDetails> {
  const { network, options } = request;
  const { table, layout } = laidOut(request);
  const builder = new DiagramBuilder();
  const groups = groupsOf(table);
  const colours = new Map(
    [...new Set(groups)].map((name, at): [string, ColourToken] => [
      name,
      `category:${at % CATEGORY_COUNT}`,
    ]),
  );
  if (colours.size <= CATEGORY_COUNT)
    for (const [label, colour] of colours) builder.legendEntry({ label, colour, mark: 'area' });
  const topics = topicsOf(table, groups).map((topic) => builder.topic(topic));
  const steps = clamp(Math.floor(MOST_POINTS / 2 / layout.bands.length), 8, 48);
  // Narrow ribbons lie over wide ones.
  for (const [key, band] of [...layout.bands.entries()].sort(
    ([, a], [, b]) => widthOf(b) - widthOf(a),
  )) {
    const [inner, outer] = railsOf(layout, band, steps);
    const colour = colours.get(groups[band.row])!;
    builder.area({
      inner,
      outer,
      colour,
      opacity: layout.isRing ? 0.85 : 0.6,
      topic: topics[band.row],
      key,
    });
  }
  drawAxes(builder, layout, magnificationsIn(options.hiveMagnify));
  const parts = layout.axes.flatMap(({ names }) => names);
  const rows = counted(groups.length, 'ribbon');
  return diagramScene(network, builder.finish({ namesDots: false }), {
    resolvedOptions: table.kind === 'ratios' ? { hiveStacks: stacksOf(table, options) } : {},
    details: { axes: [], parts, samples: [], hasStacks: table.kind === 'ratios' },
    notes: [
      table.kind === 'ratios'
        ? `${rows}, stacked outward in the order of the table. A ribbon's width at an axis is its value in that column.`
        : `${rows}, each between two intervals. A twisted ribbon is an inversion.`,
    ],
  });
}

export function describeRibbons(request: SceneRequest<HiveOptions>): object {
  const { table, layout } = laidOut(request);
  const groups = groupsOf(table);
  const nameOf = (axis: number): string => layout.axes[axis].names.join(' | ');
  return {
    axes: layout.axes.map(({ low, high }, axis) => ({ name: nameOf(axis), nodes: [], low, high })),
    ribbons: layout.bands.map(({ row, ends }) => ({
      name: groups[row],
      ends: ends.map(({ axis, start, end }) => ({ axis: nameOf(axis), start, end })),
    })),
  };
}
