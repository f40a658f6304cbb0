import { isDenseWeighted } from '../../analysis/modules/shape';
import { type WeightScale, weightScaleOf } from '../../analysis/weights';
import type { Task } from '../../core/task';
import { relationTest } from '../../graph/filter';
import { degrees, forEachInRow } from '../../graph/network';
import type { SceneRequest } from '../engine';
import { CellWriter } from '../grid/cell-writer';
import { type Lines, linesOf } from '../grid/lines';
import { FULL_TONE, markOfType, withTone } from '../grid/marks';
import { summarised, type SummarisedCells } from '../grid/pyramid';
import type { GridScene } from '../scene';
import { type ModuleMap, nodesOfRegion, type Region } from './module-map';
import type { MatrixOptions } from './options';

/** More lines than this have no room for their names. */
const MOST_LINES = 400;
/** The ratios that get the ends of the ramp are 2 to the power of plus and minus this. */
const REACH = 3;

const HOW_TO_READ = {
  ratios:
    'Each row and column is a module. The colour compares the relations between two modules with the ' +
    'number that their degrees would give: 1 is twice as many, and −1 half.',
  weights:
    'Each row and column is a module, and the colour is the mean weight between two of them.',
};

/** A map's top level with one row and one column for each region, and one more for the nodes in none. */
export function* collapsedScene(
  { network, options }: SceneRequest<MatrixOptions>,
  map: ModuleMap,
  weightScale: WeightScale | null,
): Task<
  Pick<
    GridScene,
    'width' | 'height' | 'rows' | 'columns' | 'cellsShow' | 'howToRead' | 'heatScale'
  > &
    SummarisedCells
> {
  const sizeOf = ({ box }: Region): number => box.right - box.left + box.bottom - box.top;
  const tops = map.regions.filter(({ parent }) => parent < 0);
  const largest = new Set(tops.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_LINES));
  const regions = tops.filter((region) => largest.has(region));
  const importance = degrees(network);
  const [rows, columns] = (['sources', 'targets'] as const).map((side): Lines => {
    const sets = regions.map((region) => nodesOfRegion(map, region)[side]);
    const titles = regions.map(({ name }) => name);
    const placed = new Uint8Array(network.names.length);
    for (const set of sets) for (const node of set) placed[node] = 1;
    const others = map.division[side === 'sources' ? 'rows' : 'columns'].filter(
      (node) => !placed[node],
    );
    if (others.length > 0) {
      sets.push(others);
      titles.push('All others');
    }
    const offsets = new Uint32Array(sets.length + 1);
    sets.forEach((set, line) => (offsets[line + 1] = offsets[line] + set.length));
    const members = new Uint32Array(offsets[sets.length]);
    sets.forEach((set, line) => members.set(set, offsets[line]));
    return { ...linesOf({ offsets, members }, importance), titles };
  });

  const [width, height] = [columns.places.length, rows.places.length];
  const [counts, weightSums, weighed] = [0, 0, 0].map(() => new Float64Array(width * height));
  const [rowSums, columnSums] = [new Float64Array(height), new Float64Array(width)];
  const passes = relationTest(network, options);
  const { weights } = network;
  for (let at = 0; at < rows.members.length; at++) {
    const source = rows.members[at];
    const row = rows.lineOf[source];
    forEachInRow(network, source, (target, relation) => {
      const column = columns.lineOf[target];
      if (column < 0 || !passes(relation)) return;
      counts[row * width + column]++;
      rowSums[row]++;
      columnSums[column]++;
      if (!weights || Number.isNaN(weights[relation])) return;
      weightSums[row * width + column] += weights[relation];
      weighed[row * width + column]++;
    });
    if (at % 1024 === 1023) yield 1;
  }

  // In a full matrix every count is as expected, and the pattern is in the weights.
  const showsWeights = weightScale !== null && isDenseWeighted(network);
  const total = rowSums.reduce((sum, count) => sum + count, 0);
  const writer = new CellWriter({ width, height, capacity: counts.length, weighted: true });
  for (let row = 0, cell = 0; row < height; row++) {
    for (let column = 0; column < width; column++, cell++) {
      if (showsWeights && counts[cell] === 0) continue;
      // Adding one keeps no relation at all on the scale, and a few from looking like a strong tie.
      const ratio = (counts[cell] + 1) / ((rowSums[row] * columnSums[column]) / (total || 1) + 1);
      const value = showsWeights ? weightSums[cell] / weighed[cell] : Math.log2(ratio);
      writer.add(column, withTone(markOfType(0), FULL_TONE), value);
    }
    writer.endRow();
  }
  const cells = writer.finish();
  const ratios = {
    ...weightScaleOf(Float64Array.of(-REACH, REACH)),
    least: -Infinity,
    most: Infinity,
    label: 'Observed / expected (log2)',
  };
  return {
    width,
    height,
    rows,
    columns,
    ...(yield* summarised(cells, width, height)),
    cellsShow: 'weight',
    heatScale: showsWeights ? { ...weightScale, label: 'Mean weight' } : ratios,
    howToRead: HOW_TO_READ[showsWeights ? 'weights' : 'ratios'],
  };
}
