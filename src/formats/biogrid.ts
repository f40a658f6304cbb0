import type { Reading } from './reading';
import { readEdgeList } from './table/edge-list';
import { keyOf } from './table/headings';
import { moveEndColumns } from './table/paired-columns';

/** BioGRID's tab formats, 1 to 3: an edge list whose columns are known. */
export async function readBiogrid(reading: Reading): Promise<void> {
  const { head, sample } = await reading.firstRows();
  const headerAt = sample.rows.findIndex(
    ({ cells }) => cells.filter((cell) => /^officialsymbol/.test(keyOf(cell))).length === 2,
  );
  if (headerAt < 0) return readEdgeList(reading);
  // Version 1 has explanations above its header, and later versions begin the header with #.
  const [header, ...data] = sample.rows.slice(headerAt);
  const rows = [{ ...header, isComment: false }, ...data];
  const keys = header.cells.map(keyOf);
  const column = (pattern: RegExp): number => keys.findIndex((key) => pattern.test(key)) + 1;
  const { source, target, type, weight, ...rest } = reading.options;
  await readEdgeList({
    ...reading,
    firstRows: async () => ({ head, sample: { ...sample, rows } }),
    options: {
      ...rest,
      header: true,
      source: source ?? column(/^officialsymbol.*a$/),
      target: target ?? column(/^officialsymbol.*b$/),
      type:
        type ?? (column(/^experimentalsystemtype$/) || column(/^experimentalsystem$/) || 'none'),
      // Each study scores on a scale of its own.
      weight: weight ?? 'none',
    },
  });
  const { draft } = reading;
  draft.directed = false;
  moveEndColumns(draft, (name) => {
    const [, title, side] = /^(.+?)(?: Interactor |_FOR_|_)([AB])(?:_ID)?$/i.exec(name) ?? [];
    return title ? [title, side.toUpperCase() === 'A'] : null;
  });
}
