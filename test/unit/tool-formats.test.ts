import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { attributesOf, noticesOf, read, relationsOf } from './support/networks';

describe('Pajek', () => {
  const VERTICES = '*Vertices 3\n1 "A"\n2 "B"\n3 "C"\n';
  it.each<[string, string, string[]]>([
    ['edges', '*Edges\n2 1', ['A linked B']],
    ['arcs and edges', '*Arcs\n1 2\n*Edges\n2 3', ['A linked B', 'B linked C', 'C linked B']],
    ['lists', '*Arcslist\n1 2 3', ['A linked B', 'A linked C']],
    ['an omitted weight', '*arcs\n1 2 2.5 c Blue\n2 3', ['A linked B 2.5', 'B linked C 1']],
    ['relations', '*Arcs :1 "cuts"\n1 2\n*Edges :2 "binds"\n3 2', ['A cuts B', 'B binds C']],
    ['a signed matrix', '*Matrix\n0 1 0\n0 0 -1 0\n0 0', ['A activation B', 'B repression C']],
    ['a partition after it', '*Arcs\n1 2\n*Partition p\n*Vertices 3\n1\n1\n2', ['A linked B']],
  ])('reads %s', async (_, text, relations) => {
    expect(relationsOf(await read(VERTICES + text))).toEqual(relations);
  });

  it('reads a two-mode matrix', async () => {
    const text = `${VERTICES.replace('3\n', '3 2\n')}*Matrix\n2\n3`;
    expect(relationsOf(await read(text))).toEqual(['A linked C 2', 'B linked C 3']);
  });

  it('reads the largest network of a project, or the chosen one', async () => {
    const text = `*Network one\n${VERTICES}*Arcs\n1 2\n*Network two\n${VERTICES}*Arcs\n1 3\n2 3`;
    expect(relationsOf(await read(text))).toEqual(['A linked C', 'B linked C']);
    expect(relationsOf(await read(text, { network: 'one' }))).toEqual(['A linked B']);
    await expect(read(text, { network: 3 })).rejects.toThrow(/no network "3".*"one", "two"/);
  });

  it('refuses too many vertices before it makes them', () =>
    expect(read('*Vertices 99999999999')).rejects.toThrow(/2 million nodes/));
});

describe('a Cytoscape session', () => {
  const table = (...rows: string[]): string => ['"CyCSV-Version","1"', ...rows].join('\n');
  const SHARED_NODES = '1-root/SHARED_ATTRS-org.cytoscape.model.CyNode-1+shared+node.cytable';
  const parts = {
    '3.0.0.version': '',
    'networks/1-root.xgmml': `<graph id="1" cy:registered="0"><att><graph id="2" label="whole" cy:registered="1">
      <node id="10" label="A"/><node id="11" label="B"/><node id="12" label="C"/>
      <edge id="20" source="10" target="11" cy:directed="1"/><edge id="21" source="11" target="12" cy:directed="1"/>
      </graph></att><att><graph id="3" label="part" cy:registered="1">
      <node xlink:href="#11"/><node xlink:href="#12"/><edge xlink:href="#21"/></graph></att></graph>`,
    [`tables/${SHARED_NODES}`]: table(
      'SUID,shared name,aliases',
      'java.lang.Long,java.lang.String,java.util.List<java.lang.String>',
      ',,',
      'title,',
      '10,A,"x\ny"',
      '11,B,',
      '12,C,',
    ),
    'tables/1-root/SHARED_ATTRS-org.cytoscape.model.CyEdge-1+shared+edge.cytable': table(
      'SUID,shared interaction,weight',
      'java.lang.Long,java.lang.String,java.lang.Double',
      ',,',
      'title,',
      '20,activates,0.5',
      '21,pp,2',
    ),
    'tables/global/9-levels.cytable': table(
      'gene,level',
      'java.lang.String,java.lang.Double',
      ',',
      'title,',
      'B,1.5',
    ),
    'tables/cytables.xml': `<cyTables><virtualColumn name="level" sourceColumn="level" sourceJoinKey="gene"
      sourceTable="global/9-levels.cytable" targetJoinKey="shared name" targetTable="${SHARED_NODES}"/></cyTables>`,
  };
  const zipOf = (files: Record<string, string>): Uint8Array =>
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([path, text]) => [`CytoscapeSession/${path}`, strToU8(text)]),
      ),
    );

  it('opens on its largest network, with its own and its imported columns', async () => {
    const network = await read(zipOf(parts));
    expect(relationsOf(network)).toEqual(['A activation B 0.5', 'B pp C 2']);
    expect(attributesOf(network).nodes).toEqual({
      A: { aliases: 'x; y' },
      B: { level: 1.5 },
      C: {},
    });
    expect(network.origin.unsure).toBe(true);
  });

  it('opens the network that its notice offers', async () => {
    const [{ offer }] = (await read(zipOf(parts))).origin.notices;
    const network = await read(zipOf(parts), offer!.options);
    expect([network.names, relationsOf(network)]).toEqual([['B', 'C'], ['B pp C 2']]);
  });

  it('of Cytoscape 2 is refused by name', () =>
    expect(read(zipOf({ 'cysession.xml': '<a/>' }))).rejects.toThrow(/Cytoscape 2/));
});

it.each<[string, string, string[]]>([
  [
    "pySCENIC's table with NumPy's numbers",
    "TF\tMotifID\tContext\tTargetGenes\nA\tm\t{'repressing'}\t[('B', np.float64(1.5)), (\"C'\", 2e-3)]",
    ['A repression B 1.5', "A repression C' 0.002"],
  ],
  [
    'GMT under another name, with signs',
    'A(+)\thttp://a\tB\tC\tD\nB(-)\thttp://b\tC',
    ['A activation B', 'A activation C', 'A activation D', 'B repression C'],
  ],
  [
    'an adjacency list without comments',
    'a b c d\nb c\nc d a\nd',
    ['a linked b', 'a linked c', 'a linked d', 'b linked c', 'c linked a', 'c linked d'],
  ],
  [
    'a table as a JSON list of rows',
    '[{"stringId_A":"1","stringId_B":"2","preferredName_A":"A","preferredName_B":"B","score":0.5}]',
    ['A linked B 0.5'],
  ],
  [
    'the JSON Graph Format',
    '{"graph":{"nodes":{"0":{"label":"A"},"1":{"label":"B"}},"edges":[{"source":"0","target":"1","relation":"cuts"}]}}',
    ['A cuts B'],
  ],
  [
    'Cytoscape.js JSON whose elements come late',
    `{"style":"${'x'.repeat(70_000)}","elements":[{"classes":[],"data":{"source":"A","target":"B"}}]}`,
    ['A linked B'],
  ],
  [
    'a type that is a link',
    '{"links":[{"source":"A","target":"B","type":"<a href=\\"http://x\\">Inhibition</a>"}]}',
    ['A repression B'],
  ],
  [
    'long ids in GML',
    'graph [ directed 1 edge [ source 720575940621039145 target 720575940621039146 ] ]',
    ['720575940621039145 linked 720575940621039146'],
  ],
  [
    'an object of BioPAX inside a stoichiometry',
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bp="http://www.biopax.org/release/biopax-level3.owl#">
    <bp:Complex><bp:componentStoichiometry><bp:Stoichiometry><bp:physicalEntity><bp:Protein rdf:ID="a"><bp:entityReference>
    <bp:ProteinReference rdf:ID="A" bp:displayName="A"/></bp:entityReference></bp:Protein></bp:physicalEntity></bp:Stoichiometry></bp:componentStoichiometry>
    <bp:component rdf:resource="#a"/><bp:component><bp:Protein><bp:entityReference><bp:ProteinReference rdf:ID="B" bp:displayName="B"/>
    </bp:entityReference></bp:Protein></bp:component></bp:Complex></rdf:RDF>`,
    ['A in-complex-with B'],
  ],
])('reads %s', async (_, text, relations) => {
  expect(relationsOf(await read(text))).toEqual(relations);
});

it('a CX collection opens on the chosen network, by its name', async () => {
  const text = JSON.stringify([
    { nodes: ['A', 'B', 'C'].map((n, id) => ({ '@id': id, n })) },
    {
      edges: [
        { '@id': 3, s: 0, t: 1 },
        { '@id': 4, s: 1, t: 2 },
      ],
    },
    { networkAttributes: [{ n: 'name', v: 'part', s: 8 }] },
    {
      cySubNetworks: [
        { '@id': 7, nodes: 'all', edges: 'all' },
        { '@id': 8, nodes: [1, 2], edges: [4] },
      ],
    },
  ]);
  expect(relationsOf(await read(text))).toEqual(['A linked B', 'B linked C']);
  expect((await read(text, { network: 'part' })).names).toEqual(['B', 'C']);
});

it('DOT refuses a product of too many edges before it makes them', async () => {
  const nodes = `{${Array.from({ length: 7100 }, (_, at) => `a${at}`).join(' ')}}`;
  await expect(read(`digraph { ${nodes} -> ${nodes} }`)).rejects.toThrow(/line 1.*50 million/);
});

it('DOT leaves out defaults that would fill the memory, and keeps the label', async () => {
  const defaults = Array.from({ length: 1000 }, (_, at) => `k${at}=v`).join(' ');
  const nodes = Array.from({ length: 2000 }, (_, at) => `a${at}`).join(' ');
  const network = await read(`digraph { node [${defaults} label="the \\N"] ${nodes} }`);
  expect(noticesOf(network)).toMatch(/Left out 9\d\d attributes/);
  expect(network.names.at(-1)).toBe('the a1999');
});

it.each([
  ['# A\nB 0.5\nC 1\n# B\nC 2', /LGL.*igraph/],
  ['A *= B and not C\nB *= A', /Boolean rules/],
  ['A = B | C\nB = A', /Boolean rules/],
  ["A 1\nB {'weight': 1}\nB 0", /multiline adjacency list/],
  ['<sbml level="3"></sbml>', /SBML.*BioPAX/],
  ['No interactions found for your query', /failed download/],
  ['Invalid request', /failed download/],
  [',,AUC,TargetGenes,RankAtMax\nTF,MotifID,,,', /no regulons/],
])('%j is refused by name', (text, cause) => expect(read(text)).rejects.toThrow(cause));

it('a refusal gives way to --format table', async () => {
  expect((await read('Invalid request', { format: 'table' })).names).toHaveLength(2);
});
