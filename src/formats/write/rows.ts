import { counted, quoted } from '../../core/wording';
import { degrees, type Network, relationCount } from '../../graph/network';
import { KNOWN_TYPES } from '../../graph/vocabulary';
import { tableCell, withFormulaGuard } from '../spreadsheet';
import { noticesOfAll, PIECE_LENGTH, type Written } from './written';

function* relationRows(network: Network, weights: Float64Array | null): Generator<string> {
  const { offsets, nodes } = network.outgoing;
  const names = network.names.map(tableCell);
  const types = network.types.map(({ name }) => tableCell(name));
  let piece = '';
  for (let source = 0; source < names.length; source++) {
    for (let relation = offsets[source]; relation < offsets[source + 1]; relation++) {
      piece += `${names[source]}\t${types[network.relationTypes[relation]]}\t${names[nodes[relation]]}`;
      if (weights) piece += `\t${Number.isNaN(weights[relation]) ? '' : weights[relation]}`;
      piece += '\n';
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
  }
  yield piece;
}

function loneNames(network: Network): string[] {
  const degree = degrees(network);
  return network.names.filter((_, node) => degree[node] === 0);
}

function noticesOfRows(network: Network, format: string): string[] {
  const { names, types, nodeAttributes = [], relationAttributes = [] } = network;
  const notices = noticesOfAll(network, format);
  const attributes = [...nodeAttributes, ...relationAttributes];
  if (attributes.length > 0) {
    notices.push(
      `${format} cannot hold attributes: left out ${attributes.length}, such as ${quoted(attributes[0].name)}. GraphML and CX2 keep them.`,
    );
  }
  const lost = types.filter(({ name, directed }) => directed !== (KNOWN_TYPES.get(name) ?? true));
  if (lost.length > 0) {
    const kind = lost[0].directed ? 'directed' : 'undirected';
    notices.push(
      `${format} cannot say that ${quoted(lost[0].name)} is ${kind}. Read it back with --${kind}.`,
    );
  }
  const guarded = names.filter((name) => withFormulaGuard(name) !== name);
  if (guarded.length > 0) {
    notices.push(
      `Put an apostrophe before ${counted(guarded.length, 'name')} that a spreadsheet would run as a ` +
        `formula, such as ${quoted(guarded[0])}. Gingham takes it off again.`,
    );
  }
  return notices;
}

export function writeTsv(network: Network): Written {
  const notices = noticesOfRows(network, 'TSV');
  const lone = loneNames(network);
  if (lone.length > 0) {
    notices.push(
      `TSV cannot hold nodes without relations: left out ${lone.length}, such as ${quoted(lone[0])}.`,
    );
  }
  function* text(): Generator<string> {
    yield `source\ttype\ttarget${network.weights ? '\tweight' : ''}\n`;
    yield* relationRows(network, network.weights);
  }
  return { text: text(), notices };
}

export function writeSif(network: Network): Written {
  const notices = noticesOfRows(network, 'SIF');
  if (network.weights) {
    notices.push(
      `SIF cannot hold weights: left out those of ${counted(relationCount(network), 'relation')}.`,
    );
  }
  function* text(): Generator<string> {
    yield* relationRows(network, null);
    // In a SIF file without any tab, spaces separate. So if there are no relations, each name gets a tab.
    const end = relationCount(network) === 0 ? '\t\n' : '\n';
    for (const name of loneNames(network)) yield tableCell(name) + end;
  }
  return { text: text(), notices };
}
