import type { ComponentChildren, JSX } from 'preact';
import type { ColourToken } from '../../scene/diagram/colour-tokens';
import { colourOf } from '../panel/diagram-keys';
import { useShowMore } from '../show-more';

const MORE_AT_A_TIME = 200;

export function Swatch({ colour }: { colour: ColourToken }): JSX.Element {
  return <span class="bicluster-swatch" style={{ background: colourOf(colour) }} />;
}

interface TableProps<Item> {
  /** Each column's title and tooltip. */
  columns: [string, string?][];
  items: Item[];
  atFirst: number;
  row(item: Item, at: number): ComponentChildren;
}

/** A table that shows its first rows, and more on request. */
export function ScoreTable<Item>({ columns, items, atFirst, row }: TableProps<Item>): JSX.Element {
  const [listed, moreButton] = useShowMore(items, atFirst, MORE_AT_A_TIME);
  return (
    <>
      <table class="bicluster-table">
        <thead>
          <tr>
            {columns.map(([title, help]) =>
              title ? (
                <th key={title} title={help}>
                  {title}
                </th>
              ) : (
                <td key="" />
              ),
            )}
          </tr>
        </thead>
        <tbody>{listed.map(row)}</tbody>
      </table>
      {moreButton}
    </>
  );
}
