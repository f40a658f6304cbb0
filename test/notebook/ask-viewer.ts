// For pytest: answers each line of JSON with what the viewer's own readers and checks make of it.
import { createInterface } from 'node:readline';
import { sourcesOf } from '../../src/graph/subnetwork';
import { readFiltered } from '../../src/viewer/read-network';
import { reportModules } from '../../src/viewer/report-modules';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';

const fileOf = ({ name, content }) => new File([Buffer.from(content, 'base64')], name);
const columnsOf = (attributes = []) =>
  Object.fromEntries(attributes.map(({ name, values }) => [name, [...values]]));

async function read({ files, tables, options }) {
  const given = Object.entries(tables).map(([role, file]) => [role, fileOf(file)]);
  const request = { ...options, ...Object.fromEntries(given) };
  const network = await readFiltered(files.map(fileOf), request);
  const { names, types, relationTypes, weights, outgoing } = network;
  return {
    names,
    directed: types.every(({ directed }) => directed),
    relations: Array.from(sourcesOf(network), (source, at) => [
      names[source],
      names[outgoing.nodes[at]],
      types[relationTypes[at]].name,
      weights?.[at],
    ]),
    nodeAttributes: columnsOf(network.nodeAttributes),
    relationAttributes: columnsOf(network.relationAttributes),
    modules: tables.geneSets && (await reportModules(network)).modules.map(({ name }) => name),
  };
}

function accepts([key, value]) {
  try {
    return Boolean(withChange(DEFAULT_STATE, { [key]: value }));
  } catch {
    return false;
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const { input, changes } = JSON.parse(line);
  const answer = input
    ? read(input).catch(({ message }) => ({ error: message }))
    : changes.map(accepts);
  console.log(JSON.stringify(await answer));
}
