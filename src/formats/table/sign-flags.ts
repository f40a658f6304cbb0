import type { Sign } from '../../graph/vocabulary';
import { signOf } from '../signs';
import type { ColumnSample } from './column-sample';
import { hasValue, type Row } from './rows';

/** Two columns of true and false that give the sign together, as `is_stimulation` and `is_inhibition` do. */
export interface SignFlags {
  activation: number;
  repression: number;
}

/** The index is 1 if a row activates, plus 2 if it represses. */
export const FLAGGED_SIGNS: readonly Sign[] = ['unknown', 'activation', 'repression', 'dual'];

export function signFlagsOf(free: ColumnSample[]): SignFlags | null {
  const [activation, repression] = (['activation', 'repression'] as const).map(
    (sign) =>
      free.find((column) => signOf(column.key.replace(/^is/, '')) === sign && column.holdsFlags)
        ?.index,
  );
  return activation === undefined || repression === undefined ? null : { activation, repression };
}

/** A row's place in `FLAGGED_SIGNS`. */
export function flaggedSign(row: Row, { activation, repression }: SignFlags): number {
  const isSet = (cell: number): number =>
    Number(
      hasValue(row, cell) && '1tTyY'.includes(String.fromCharCode(row.bytes[row.starts[cell]])),
    );
  return isSet(activation) + 2 * isSet(repression);
}
