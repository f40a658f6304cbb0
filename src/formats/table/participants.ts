import { quoted } from '../../core/wording';
import type { Draft } from '../draft';
import { errorAt } from '../errors';
import { LIMITS, PAST_LIMIT } from '../limits';
import { LineTally } from '../report';
import { keyOf } from './headings';
import type { Row } from './rows';
import { cellText, cellTexts } from './scan';

const TITLES = new Map([
  ['participanttype', 'Type'],
  ['participantname', 'Synonyms'],
  ['unificationxref', 'Identifiers'],
  ['relationshipxref', 'Related identifiers'],
]);

/** Extended SIF lists its participants after its relations, under a header of their own. */
export function startsParticipants(row: Row): boolean {
  return (
    row.ends[0] - row.starts[0] === 'PARTICIPANT'.length &&
    (row.bytes[row.starts[0]] | 0x20) === 0x70 &&
    /^participant.type$/i.test(cellText(row, 1))
  );
}

/** `SmallMoleculeReference` as "small molecule". */
function kindOf(type: string): string {
  return type
    .replace(/Reference\b/g, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\b[dr]na\b/g, (acid) => acid.toUpperCase());
}

export class Participants {
  private readonly titles: string[];
  private readonly rows: { line: number; cells: string[] }[] = [];

  constructor(header: Row) {
    this.titles = cellTexts(header).map((heading) => TITLES.get(keyOf(heading)) ?? heading);
  }

  add(row: Row): void {
    if (this.rows.push({ line: row.line, cells: cellTexts(row) }) > LIMITS.nodes)
      throw errorAt(row.line, PAST_LIMIT.nodes);
  }

  describeNodes(draft: Draft): void {
    const names = draft.names.values;
    const nodes = new Map(names.map((name, node) => [name, node]));
    const columns = this.titles.slice(1, 50).map((name) => ({ name, values: names.map(() => '') }));
    const unrelated = new LineTally();
    for (const { line, cells } of this.rows) {
      const node = nodes.get(cells[0]);
      if (node === undefined) unrelated.add(line, () => quoted(cells[0]));
      else {
        columns.forEach(({ name, values }, at) => {
          const list = (cells[at + 1] ?? '').replace(/;(?=\S)/g, '; ');
          values[node] = name === 'Type' ? kindOf(list) : list;
        });
      }
    }
    draft.nodeAttributes = columns.filter(({ values }) => values.some(Boolean));
    unrelated.noteSkipped(draft.report, 'that no relation mentions', 'participant');
  }
}
