import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { formatCount } from '../../core/wording';
import type { ColourToken } from '../../scene/diagram/colour-tokens';
import { colourOf } from '../panel/diagram-keys';

const MORE_AT_A_TIME = 200;

export function Swatch({ colour }: { colour: ColourToken }): JSX.Element {
  return <span class="bicluster-swatch" style={{ background: colourOf(colour) }} />;
}

interface TableProps<Item> {
  /** Titles, each with what it means. */
  columns: [string, string?][];
  items: Item[];
  atFirst: number;
  row(item: Item, at: number): ComponentChildren;
}

/** A table whose long lists unfold in steps. */
export function ScoreTable<Item>({ columns, items, atFirst, row }: TableProps<Item>): JSX.Element {
  const listed = useSignal(atFirst);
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
        <tbody>{items.slice(0, listed.value).map(row)}</tbody>
      </table>
      {items.length > listed.value && (
        <button class="link" onClick={() => (listed.value += MORE_AT_A_TIME)}>
          {formatCount(items.length - listed.value)} more…
        </button>
      )}
    </>
  );
}
