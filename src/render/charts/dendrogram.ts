import { LOOSEST_LEVEL, percentShared } from '../../analysis/group-looseness';
import { listAt } from '../../core/arrays';
import { formatCount } from '../../core/wording';
import { branchPath, type Dendrogram } from '../../layout/dendrogram';
import { type Chart, CHART_LINE, cutRowsInWords, MOST_CHART_ROWS } from './chart';

const TREE_SHARE = 0.42;
const TOP = 2.4 * CHART_LINE;
const DASH = 3;

/** `relax` is the level at which the tree is cut. */
export function dendrogramChart(tree: Dendrogram, names: string[], relax: number): Chart {
  const rows = Math.min(tree.sizes.length, MOST_CHART_ROWS);
  return {
    title: 'Dendrogram',
    caption:
      'Each row is a group of nodes with the same relations, and the axis says how much of their relations groups share where they join. ' +
      `What joins to the right of the dashed line is one group in the matrix.${cutRowsInWords(tree.sizes.length)}`,
    draw(pen) {
      const { foreground, muted, accent } = pen.theme;
      const [right, bottom] = [pen.width * TREE_SHARE, TOP + rows * CHART_LINE];
      const xOf = (level: number): number => 1 + (right - 1) * (1 - level / (LOOSEST_LEVEL + 1));
      const yOf = (row: number): number => TOP + Math.min(row + 0.5, rows) * CHART_LINE;
      pen.text('Shared relations', { x: right / 2, y: 5 }, { anchor: 'middle', isFaint: true });
      for (const level of [0, 4, 8]) {
        const [x, label] = [xOf(level), `${level ? percentShared(level) : 100}%`];
        pen.text(label, { x, y: TOP - 13 }, { anchor: 'middle', isFaint: true });
        pen.stroke(`M${x} ${TOP - 6}L${x} ${TOP - 2}`, muted);
      }
      for (const isMerged of [false, true]) {
        const path = branchPath(
          tree,
          { xOf, yOf },
          (row, forkRow, level) => Math.min(row, forkRow) < rows && level <= relax === isMerged,
        );
        pen.stroke(path, isMerged ? foreground : muted, isMerged ? 1.5 : 0.75);
      }
      let dashes = '';
      for (let y = TOP, x = xOf(relax + 0.5); y < bottom; y += 2 * DASH)
        dashes += `M${x} ${y}L${x} ${y + DASH}`;
      pen.stroke(dashes, accent);

      const others = new Map<number, string[]>();
      tree.rowOf.forEach((row, node) => {
        if (row < rows && node !== tree.firstNodes[row]) listAt(others, row).push(names[node]);
      });
      for (let row = 0; row < rows; row++) {
        const more = tree.sizes[row] > 1 ? ` +${formatCount(tree.sizes[row] - 1)}` : '';
        const [name, x, y] = [names[tree.firstNodes[row]] + more, right + 4, yOf(row)];
        pen.text(name, { x, y }, { room: pen.width - x, among: names });
        const after = x + pen.measure(name) + 6;
        if (more && pen.width - after > 40)
          pen.text(
            others.get(row)!.join(', '),
            { x: after, y },
            { isFaint: true, room: pen.width - after },
          );
      }
      return bottom;
    },
  };
}
