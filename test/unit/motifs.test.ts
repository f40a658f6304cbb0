import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { kindsFor } from '../../src/analysis/motifs/catalogue';
import { relationsInMotif, searchOf } from '../../src/analysis/motifs/chosen';
import { listInstances, writeInstances } from '../../src/analysis/motifs/listing';
import { MOTIF_NAMES } from '../../src/analysis/motifs/names';
import { Memo } from '../../src/core/memo';
import { runToEnd } from '../../src/core/task';
import { networkOf, read, SEEDED, triplesOf } from './support/networks';

const NO_FILTER = { hiddenTypes: [], minWeight: 0 };
const subjectOf = (network, filter = NO_FILTER) => ({ network, filter, memo: new Memo() });
const searchIn = (network, filter?) => runToEnd(searchOf(subjectOf(network, filter)));
const ALL = { limit: Infinity };

/** Regulators are few, so that the motifs are many. */
const networks = (types: number[]) =>
  fc.integer({ min: 1, max: 11 }).chain((count) => {
    const node = fc.nat(count - 1);
    const source = fc.oneof(node, fc.nat(Math.min(2, count - 1)));
    return fc
      .array(fc.tuple(source, fc.constantFrom(...types), node), {
        maxLength: count * 3,
        size: 'max',
      })
      .map((triples) => networkOf(count, triples));
  });
const anyKind = fc.oneof(networks([0, 1]), networks([0, 0, 0, 1, 1, 2]), networks([2]));

const LOOP_TYPES = {
  '111': 'coherent-1',
  '212': 'coherent-2',
  '122': 'coherent-3',
  '221': 'coherent-4',
  '121': 'incoherent-1',
  '222': 'incoherent-2',
  '112': 'incoherent-3',
  '211': 'incoherent-4',
};

/** Each instance of each motif but the regulons, straight from the definitions. */
function bruteForce(network) {
  const all = network.names.map((_, node) => node);
  const [signs, links] = [new Map(), new Set()];
  for (const [source, type, target] of triplesOf(network)) {
    const { name, directed } = network.types[type];
    links.add(`${source} ${target}`);
    if (!directed) links.add(`${target} ${source}`);
    else
      signs.set(
        `${source} ${target}`,
        signs.get(`${source} ${target}`) | (name === 'activation' ? 1 : 2),
      );
  }
  const sign = (a, b) => signs.get(`${a} ${b}`);
  const leads = (a, b) => a !== b && links.has(`${a} ${b}`);
  const oneWay = (a, b) => leads(a, b) && !leads(b, a);
  const apart = (a, b) => a !== b && !leads(a, b) && !leads(b, a);
  const found = [];
  const add = (names, nodes, edges) => found.push({ names: names.filter(Boolean), nodes, edges });
  const ring = (nodes) => nodes.map((node, at) => [node, nodes[(at + 1) % nodes.length]]);
  const addRing = (kind, ending, nodes) => {
    const own = ring(nodes).map(([a, b]) => sign(a, b));
    if (own.includes(undefined)) return;
    const way = own.filter((one) => one === 2).length % 2 ? 'negative' : 'positive';
    add([kind, !own.includes(3) && `${way}-${ending}`], nodes, ring(nodes));
  };
  const directed = signs.size > 0;
  for (const a of all) {
    const regulatorsOf = (gene) => all.filter((other) => other !== gene && sign(other, gene));
    addRing('auto-regulation', 'auto-regulation', [a]);
    const inputs = regulatorsOf(a);
    if (inputs.length > 1)
      add(
        ['input-function'],
        [a, ...inputs],
        inputs.map((one) => [one, a]),
      );
    for (const wanted of [1, 2, 3]) {
      const own = all.filter((t) => sign(a, t) === wanted && String(regulatorsOf(t)) === String(a));
      if (own.length > 2)
        add(
          ['single-input-module'],
          [a, ...own],
          own.map((one) => [a, one]),
        );
    }
    const leaves = all.filter((t) => String(all.filter((other) => leads(t, other))) === String(a));
    if (!directed && leaves.length > 2)
      add(
        ['star'],
        [a, ...leaves],
        leaves.map((one) => [a, one]),
      );
    for (const b of all) {
      if (a < b) addRing('feedback-loop', 'feedback', [a, b]);
      for (const c of all) {
        if (a < b && a < c && b !== c) addRing('feedback-loop', 'feedback', [a, b, c]);
        if (oneWay(a, b) && oneWay(b, c) && oneWay(a, c)) {
          const type = LOOP_TYPES[`${sign(a, b)}${sign(b, c)}${sign(a, c)}`];
          add(
            ['feed-forward-loop', type, type?.replace(/\d/, 'loop')],
            [a, b, c],
            [
              [a, b],
              [b, c],
              [a, c],
            ],
          );
        }
        if (!directed && a < b && b < c && ring([a, b, c]).every(([x, y]) => leads(x, y)))
          add(['triangle'], [a, b, c], ring([a, b, c]));
        for (const d of all) {
          const edges = [
            [a, c],
            [a, d],
            [b, c],
            [b, d],
          ];
          if (a >= b || c >= d || !apart(a, b) || !apart(c, d)) continue;
          if (edges.every(([x, y]) => oneWay(x, y))) add(['bi-fan'], [a, b, c, d], edges);
          if (!directed && a < c && edges.every(([x, y]) => leads(x, y)))
            add(['square'], [a, b, c, d], edges);
        }
      }
    }
  }
  return found;
}

function namesFor(network) {
  const undirected = ['triangle', 'square', 'star'];
  const { directed } = searchIn(network).graph;
  return MOTIF_NAMES.filter(
    (name) => name !== 'dense-regulon' && undirected.includes(name) !== directed,
  );
}

const sorted = (instances) => instances.map(({ nodes }) => String([...nodes].sort())).sort();

describe('the named motifs', () => {
  it('are those of their definitions, in the network and for one gene', () => {
    const met = new Set();
    fc.assert(
      fc.property(anyKind, fc.nat(3), (network, pick) => {
        const [search, truth] = [searchIn(network), bruteForce(network)];
        for (const gene of [undefined, pick % network.names.length]) {
          const counts = Object.assign(
            {},
            ...kindsFor(search.graph.directed).map(
              (kind) => runToEnd(search.tally(kind, gene)).counts,
            ),
          );
          for (const name of namesFor(network)) {
            const own = truth.filter(
              ({ names, nodes }) =>
                names.includes(name) && (gene === undefined || nodes.includes(gene)),
            );
            expect(sorted(runToEnd(search.page(name, { ...ALL, gene }))), name).toEqual(
              sorted(own),
            );
            expect(counts[name] ?? 0, name).toBe(own.length);
            if (own.length > 0) met.add(name);
          }
        }
      }),
      { ...SEEDED, numRuns: 500 },
    );
    expect(MOTIF_NAMES.filter((name) => !met.has(name))).toEqual(['dense-regulon']);
  });

  it('come in pages that join up', () => {
    fc.assert(
      fc.property(
        anyKind,
        fc.nat(6),
        fc.option(fc.constant(0), { nil: undefined }),
        (network, offset, gene) => {
          for (const name of namesFor(network)) {
            const all = runToEnd(searchIn(network).page(name, { ...ALL, gene }));
            expect(runToEnd(searchIn(network).page(name, { offset, limit: 2, gene }))).toEqual(
              all.slice(offset, offset + 2),
            );
          }
        },
      ),
      SEEDED,
    );
  });

  it('light exactly their own relations: all of them, those of a gene, and those of one instance', () => {
    fc.assert(
      fc.property(anyKind, (network) => {
        const [subject, truth] = [subjectOf(network), bruteForce(network)];
        const { directed } = searchIn(network).graph;
        const relationsOf = (instances) => {
          const pairs = new Set(instances.flatMap(({ edges }) => edges.map(String)));
          return triplesOf(network).map(([source, type, target]) =>
            Number(
              network.types[type].directed
                ? pairs.has(`${source},${target}`)
                : !directed &&
                    (pairs.has(`${source},${target}`) || pairs.has(`${target},${source}`)),
            ),
          );
        };
        for (const name of namesFor(network)) {
          const own = truth.filter(({ names }) => names.includes(name));
          const lit = (genes) => [...runToEnd(relationsInMotif(subject, name, genes))];
          expect(lit([]), name).toEqual(relationsOf(own));
          expect(lit([0]), name).toEqual(relationsOf(own.filter(({ nodes }) => nodes.includes(0))));
          const [last] = runToEnd(listInstances(subject, name, ALL)).slice(-1);
          if (!last) continue;
          const same = own.filter(({ nodes }) =>
            directed
              ? String(nodes) === String(last.nodes)
              : sorted([{ nodes }])[0] === sorted([last])[0],
          );
          expect(lit(last.nodes), name).toEqual(relationsOf(same));
        }
      }),
      SEEDED,
    );
  });

  it('agree with the classes of the census that they are', () => {
    fc.assert(
      fc.property(networks([0, 0, 0, 0, 1]), (network) => {
        const subject = subjectOf(network);
        for (const [name, key] of [
          ['feed-forward-loop', '3:38'],
          ['bi-fan', '4:204'],
        ]) {
          const lit = (motif, genes) => runToEnd(relationsInMotif(subject, motif, genes));
          const [named, ofClass] = [name, key].map((motif) =>
            runToEnd(listInstances(subject, motif, ALL)),
          );
          expect(sorted(named)).toEqual(sorted(ofClass));
          expect(lit(key, [0])).toEqual(lit(name, [0]));
          if (ofClass.length === 0) continue;
          const twin = named.find((one) => sorted([one])[0] === sorted([ofClass[0]])[0]);
          expect(lit(key, ofClass[0].nodes)).toEqual(lit(name, twin.nodes));
          expect(lit(key, ofClass[0].nodes.toReversed()).includes(1)).toBe(false);
        }
      }),
      SEEDED,
    );
  });

  it('say what role a gene has, and honour the filter', async () => {
    const network = await read(
      'a\tactivation\tb\na\tactivation\tc\nb\tactivation\tc\nb\trepression\td\nc\tactivation\td\n',
    );
    const b = network.names.indexOf('b');
    expect(runToEnd(searchIn(network).tally('feed-forward-loop', b)).roles).toEqual({
      'general regulator': 1,
      'specific regulator': 1,
    });
    const filtered = searchIn(network, { hiddenTypes: ['repression'], minWeight: 0 });
    expect(runToEnd(filtered.tally('feed-forward-loop', b)).roles).toEqual({
      'specific regulator': 1,
    });
  });

  it('keep dense regulons apart though a global regulator reaches into both', () => {
    const block = (regulators, targets) =>
      regulators.flatMap((source) => targets.map((target) => [source, 0, target]));
    const network = networkOf(40, [
      ...block([0, 1], [10, 11, 12, 13]),
      ...block([2, 3], [20, 21, 22, 23, 24]),
      ...block([4], [10, 11, 20, 21, 22, 30, 31, 32]),
      ...block([5, 6], [33, 34, 35]),
    ]);
    expect(runToEnd(searchIn(network).page('dense-regulon', ALL))).toMatchObject([
      { headCount: 2, nodes: [0, 1, 10, 11, 12, 13] },
      { headCount: 3, nodes: [2, 3, 4, 20, 21, 22, 23, 24] },
    ]);
  });

  it('are counted and paged in their millions', () => {
    const targets = Array.from({ length: 2000 }, (_, at) => 40 + at);
    const network = networkOf(
      2040,
      Array.from({ length: 40 }, (_, source) =>
        targets.map((target) => [source, 0, target]),
      ).flat(),
    );
    const search = searchIn(network);
    const total = ((40 * 39) / 2) * ((2000 * 1999) / 2);
    expect(runToEnd(search.tally('bi-fan')).counts).toEqual({ 'bi-fan': total });
    expect(runToEnd(search.page('bi-fan', { offset: total - 1, limit: 5 }))).toMatchObject([
      { nodes: [38, 39, 2038, 2039] },
    ]);
  });

  it('are written as a table with a column for each role, up to a limit', () => {
    const network = networkOf(
      ['=X(1)', 'y', 'z', 'w'],
      [
        [0, 0, 1],
        [0, 0, 2],
        [1, 1, 2],
        [0, 0, 3],
        [1, 0, 3],
      ],
    );
    const table = (limit) => {
      let text = '';
      const isAll = runToEnd(
        writeInstances(
          subjectOf(network),
          'feed-forward-loop',
          { limit },
          (piece) => (text += piece),
        ),
      );
      return { isAll, rows: text.trimEnd().split('\n') };
    };
    expect(table(2)).toEqual({
      isAll: true,
      rows: [
        'motif\tgeneral regulator\tspecific regulator\ttarget',
        "type 1 incoherent loop\t'=X(1)\ty\tz",
        "type 1 coherent loop\t'=X(1)\ty\tw",
      ],
    });
    expect(table(1)).toMatchObject({ isAll: false, rows: { length: 2 } });
  });
});
