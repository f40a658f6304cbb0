import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NameSearch } from '../../src/analysis/search';
import { readSource } from '../../src/formats/read';
import type { Source } from '../../src/formats/source';
import { noticesOf, read, relationsOf, SEEDED } from './support/networks';

const CHAIN = ['A linked B', 'B linked C'];

async function expectRelations(_: string, content: string | Uint8Array, relations: string[]) {
  expect(relationsOf(await read(content))).toEqual(relations);
}

describe('an edge list', () => {
  const text = 'target,source\nB,A\nC,B\n';
  it.each<[string, string | Uint8Array]>([
    ['a byte-order mark before the first heading', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no last line end', text.trim()],
    ['tabs', text.replaceAll(',', '\t')],
    ['runs of spaces', text.replaceAll(',', '   ')],
    ['quoted names and semicolons', '"target";"source"\n"B";"A"\n"C";"B"\n'],
    ['blank rows and comments', '# made by us\n\ntarget,source\nB,A\n,\n# more\nC,B\n'],
    ['a title', `Table S1\n\n${text}`],
    ["Excel's sep line", `sep=;\n${text.replaceAll(',', ';')}`],
    ['a header that starts with #', `#${text}`],
    ['numbered headings', '1)target\t2)source\nB\tA\nC\tB\n'],
    ['no header', 'A,B\nB,C\n'],
    ['stray spaces and capitals', ' TARGET , Source\nB , A \n C,B\n'],
    ['a repeated header', 'target,source\nB,A\ntarget,source\nC,B\n'],
    ['an index from pandas', ',source,target\n0,A,B\n1,B,C\n'],
    ['row names from R', 'from to\n1 A B\n2 B C\n'],
    ['ids beside names', 'tf_id,tf_name,target_id,target_name\nr1,A,g2,B\nr2,B,g3,C\n'],
    ['PubMed ids', 'source,target,pmid\nA,B,1234\nB,C,5678\n'],
    ['PubMed ids and no header', 'A,B,12345678\nB,C,23456789\n'],
    ['a column of flags', 'source,target,is_curated\nA,B,1\nB,C,0\n'],
    ['a database headed source, before from', 'source,from,to\ndb,A,B\ndb,B,C\n'],
    ['a database headed source, before TF', 'source,TF,target\ndb,A,B\ndb,B,C\n'],
    ['a database headed source, after a pair', 'gene1,gene2,source\nA,B,db\nB,C,db\n'],
  ])('reads the same with %s', (name, content) => expectRelations(name, content, CHAIN));

  it.each([
    'from,to',
    'TF,gene',
    'regulator,target',
    'protein1,protein2',
    'node1,node2',
    'drug,target',
    'Gene,Interactor',
    'source,sink',
  ])('takes %s for a header', (header) => expectRelations(header, `${header}\nA,B\nB,C\n`, CHAIN));

  it.each<[string, string, string[]]>([
    ['one row', 'A,B', ['A linked B']],
    ['names like headings', 'G1,G2\nG2,G3', ['G1 linked G2', 'G2 linked G3']],
    ['numbered regulators', 'TF1,TF2\nTF2,G1', ['TF1 linked TF2', 'TF2 linked G1']],
    ['numbered genes', 'gene1,gene2\ngene3,gene4', ['gene1 linked gene2', 'gene3 linked gene4']],
    ['numbers as names', '007,1e5\n7,100000', ['007 linked 1e5', '7 linked 100000']],
    ['odd names', '"ARG5,6",IMP2\'', ["ARG5,6 linked IMP2'"]],
    ['quotes and line ends in a cell', 'from,to\n"a ""b""","c\nd"', ['a "b" linked c\nd']],
    ['decimal commas', 'A;B;0,5\nB;C;1,25', ['A linked B 0.5', 'B linked C 1.25']],
    ['numbered nodes with weights', '1 2 0.5\n2 3 2', ['1 linked 2 0.5', '2 linked 3 2']],
    ['unheaded weights', 'source,target\nA,B,0.5\nC,D,2', ['A linked B 0.5', 'C linked D 2']],
    ['unheaded signs', 'source,target\n1,2,+\n2,3,-', ['1 activation 2', '2 repression 3']],
    ['types in the middle', 'A,binds,B\nB,cuts,C', ['A binds B', 'B cuts C']],
    ['types at the end', 'A\tB\tbinds\nB\tC\tcuts', ['A binds B', 'B cuts C']],
    ['a first type like a heading', 'A,B,interaction\nB,C,binds', ['A interaction B', 'B binds C']],
    [
      'a failed first weight',
      'A,B,#DIV/0!\nC,D,2\nE,F,2\nG,H,2',
      ['A linked B NaN', 'C linked D 2', 'E linked F 2', 'G linked H 2'],
    ],
    ['three columns of names', 'A,B,x1\nC,D,y2', ['A linked B', 'C linked D']],
    ['0 as no edge', 'A,B,1\nB,C,0', ['A linked B']],
    ['0 as a weight under a heading', 'from,to,w\nA,B,1\nB,C,0', ['A linked B 1', 'B linked C 0']],
    [
      'weights that are signs',
      'from,to,weight\nA,B,1\nB,C,-1',
      ['A activation B', 'B repression C'],
    ],
    ['parallel edges', 'A,B,+\nA,B,-', ['A activation B', 'A repression B']],
  ])('reads %s', expectRelations);

  it('takes columns by name or number, and transposes', async () => {
    const table = 'x,y,z,score\nq,B,A,1.5\nq,C,B,2\n';
    const options = { source: 'y', target: 3, weight: 'none', transpose: true };
    expect(relationsOf(await read(table, options))).toEqual(CHAIN);
  });

  it('lets the user say whether the first row is a header', async () => {
    expect(relationsOf(await read('foo,bar\nA,B\nB,C', { header: true }))).toEqual(CHAIN);
    expect(relationsOf(await read('SRC,TG', { header: false }))).toEqual(['SRC linked TG']);
  });

  it('keeps an all-digit name findable', async () => {
    const network = await read('7157,4193\n4193,1017');
    expect(new NameSearch(network).suggest('4193', 5).nodes).toEqual([1]);
  });
});

describe('signs', () => {
  it.each([
    ['activation', ['+', '1', 'activator', 'UP-REGULATES']],
    ['repression', ['-', '\u2212', '\u2013', '-1', 'Repression', 'down-regulates activity']],
    ['dual', ['+-', '-+']],
    ['unknown', ['?', '0']],
    ['sigma factor', ['sigma factor']],
  ])('become %s', async (type, spellings) => {
    for (const spelling of spellings)
      expect(relationsOf(await read(`TF,target,effect\nA,B,${spelling}`))).toEqual([`A ${type} B`]);
  });

  it('come as 1, 2 and 3 only in a column that the user picks', async () => {
    const text = 'A B 1\nB C 2\nC D 3';
    expect(relationsOf(await read(text, { type: 3 }))).toEqual([
      'A activation B',
      'B repression C',
      'C dual D',
    ]);
    expect([...(await read(text)).weights!]).toEqual([1, 2, 3]);
  });
});

describe('direction', () => {
  it.each([
    ['A pp B', false],
    ['A\tin-complex-with\tB', false],
    ['protein1 protein2 combined_score\nA B 900', false],
    ['A\tcontrols-expression-of\tB', true],
    ['source,target\nA,B', true],
  ])('is told by %j', async (text, directed) => {
    const network = await read(text);
    expect(network.types[0].directed).toBe(directed);
    expect(noticesOf(network)).toBe('');
  });

  it('can be overridden', async () => {
    expect(relationsOf(await read('A,B\nB,A', { directed: false }))).toEqual(['A linked B']);
    expect(relationsOf(await read('A pp B\nB pp A', { directed: true }))).toHaveLength(2);
  });
});

describe('letter case', () => {
  const operons = 'AcrR,acrR\nAraC,araC\nCrp,crp\nCrp,lacZ\n';

  it('joins regulators and their genes where that runs through the network', async () => {
    const network = await read(operons);
    expect(network.names).toEqual(['AcrR', 'AraC', 'Crp', 'lacZ']);
    expect(noticesOf(network)).toMatch(/3 regulators.*"AcrR" and "acrR"/);
    expect((await read(operons, { matchCase: true })).names).toHaveLength(7);
  });

  it('does not join them for less than a tenth of the regulators', async () => {
    const others = Array.from({ length: 30 }, (_, id) => `R${id},lacZ\n`).join('');
    expect((await read(operons + others)).names).toContain('acrR');
  });

  it('keeps other names apart, and offers to merge them', async () => {
    const { names, origin } = await read('from,to\ndl,twi\nDl,N');
    expect(names).toHaveLength(4);
    expect(origin.notices[0].offer?.options).toEqual({ matchCase: false });
    expect((await read('dl,twi\nDl,N', { matchCase: false })).names).toHaveLength(3);
  });

  it('never merges URIs', async () => {
    expect((await read('urn:x:a,urn:x:A', { matchCase: false })).names).toHaveLength(2);
  });
});

describe('SIF', () => {
  it.each<[string, string, string[]]>([
    ['several targets', 'A pd B C', ['A pd B', 'A pd C']],
    ['spaces in names where it has a tab', 'heat shock\tpd\tB c', ['heat shock pd B c']],
    ['a lone node first', 'Z\nA pd B\nB pd C', ['A pd B', 'B pd C']],
    ['CRLF', 'Z\r\nA\tpd\tB\r\nB\tpd\tC\r\n', ['A pd B', 'B pd C']],
    ['types of its own', 'A PPI B\nB REG C', ['A PPI B', 'B REG C']],
  ])('reads %s', expectRelations);

  it('keeps lone nodes', async () => {
    expect((await read('Z\nA pp B\nY')).names).toEqual(['Z', 'A', 'B', 'Y']);
  });

  it('goes by the content rather than the extension', async () => {
    expect((await read('A pp B C', { name: 'net.csv' })).origin.format).toBe('SIF');
    expect(relationsOf(await read('from,to\nA,B\nB,C', { name: 'net.sif' }))).toEqual(CHAIN);
  });
});

describe('a notice', () => {
  it.each<[string, string | Uint8Array, RegExp]>([
    ['a guessed direction', 'A,B', /taken as directed/],
    ['repeated rows', 'A,B\nA,B\nA,B', /Merged 2 repeated relations.*"A" to "B"/],
    [
      'an empty target',
      'from,to\nA,B\nC,\nB,C',
      /1 row without a source or a target \(line 3\).*"C"/,
    ],
    ['dates', 'A,01-Mar', /1 name.*date.*"01-Mar"/],
    ['Windows-1252', Buffer.from('A,caf\xe9\x80', 'latin1'), /Windows-1252.*"café€"/],
    ['zero rows', 'A,B,1\nB,C,0', /1 row, such as "B" to "C"/],
    ['a bad weight', 'from,to,weight\nA,B,1\nB,C,2\nC,D,3\nD,E,high', /line 5.*"high"/],
    ['surplus cells', 'from,to\nARG5,6,B\nC,D\nE,F', /1 row with more than the others \(line 2\)/],
    ['a header that may be genes', 'SRC,TG\nEGFR,SRC', /"SRC TG", was read as the header/],
    ['a relation that may be a header', 'foo,target\nA,B', /"foo target", was read as a relation/],
    ['a header of unknown words', 'A,B,ca. 1\nC,D,2', /was read as the header/],
    ['an unused third column', 'A,B,x1\nC,D,y2', /Column 3.*not used.*"x1"/],
  ])('tells of %s', async (_, content, notice) => {
    expect(noticesOf(await read(content))).toMatch(notice);
  });
});

describe('an error', () => {
  it.each<[string, string, RegExp]>([
    ['an empty file', '', /^net\.txt: the file is empty/],
    ['a header alone', 'source,target\n', /header but no relations/],
    ['one column', 'A\nB\n', /^net\.txt: line 1: "A" has no second column.*separated by/],
    ['an open quote', 'A,B\nB,C\n"C,D\n', /line 3: a quote/],
    ['an empty source column', 'TF,target,note\n,A,x\n,B,y', /line 2: column 1 \("TF"\) is empty/],
    ['a table of scores', 'A,0.5\nB,1.5', /column 2 holds measures/],
    ['XML', '<?xml version="1.0"?><sbml/>', /XML that begins with <sbml>/],
    ['JSON', '{"nodes": []}', /JSON/],
    ['a web page', '<!DOCTYPE html><html>', /web page/],
  ])('names %s', async (_, content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('lists the columns when one is not there', async () => {
    await expect(read('from,to\nA,B', { source: 'tf' })).rejects.toThrow(/"tf".*"from", "to"/);
  });

  it('names the limit on a line', async () => {
    const text = `${'A,B\n'.repeat(30)}A,${'x'.repeat(2 ** 24)}\n`;
    await expect(read(text)).rejects.toThrow(/line 31.*16 MiB/);
  });

  it('is the reason of a cancellation', async () => {
    await expect(read('A,B', { signal: AbortSignal.abort(new Error('stop')) })).rejects.toThrow(
      'stop',
    );
  });
});

describe('any split into chunks', () => {
  function cutAt(bytes: Uint8Array, cuts: number[]): Source {
    const ends = [...cuts].sort((a, b) => a - b).concat(bytes.length);
    return {
      name: 'net.txt',
      async *chunks() {
        for (const [at, end] of ends.entries())
          yield new Uint8Array(bytes.subarray(ends[at - 1] ?? 0, end));
      },
    };
  }

  it.each([
    [
      'CSV',
      Buffer.from(
        '\ufefffrom,to,weight\r\n"a ""é""","b\r\nc",0.5\r\n# note\r\n\r\nd,,1\r\nd,"e",2',
      ),
    ],
    ['SIF', Buffer.from('Z\r\nA  pp B 𝛼\rB pd C \n')],
    ['UTF-16', Buffer.from('\ufeffA\t𝛼\r\n𝛼\tC\r\n', 'utf16le')],
  ])('gives the same network and notices for %s', async (_, bytes) => {
    const whole = await readSource(cutAt(bytes, []), {});
    expect(await readSource(cutAt(bytes, [...bytes.keys()]), {})).toEqual(whole);
    const property = fc.asyncProperty(fc.array(fc.nat(bytes.length)), async (cuts) => {
      expect(await readSource(cutAt(bytes, cuts), {})).toEqual(whole);
    });
    await fc.assert(property, SEEDED);
  });
});
