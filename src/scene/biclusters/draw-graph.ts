import type { ScoredBicluster } from '../../analysis/biclusters/biclusters';
import { counted, formatWeight } from '../../core/wording';
import type { Caption, Topic } from '../diagram/diagram';
import { addLayered } from '../diagram/layered-graph';
import type { Anchor } from './draw-card';
import { type BiclusterGraph, CELL } from './graph';
import { withChosen } from './options';
import { addHalo, type BiclusterDrawing, keyOfBicluster, KEYS, pensFor } from './picture';
import { type Bounds, CENTRE_SIZE } from './slots';
import { formatEnrichmentP, formatResidue, formatShare, sizeInWords } from './wording';

/** Diagram units per layout unit. */
const LARGEST_SCALE = 11;
/** Beyond this scale, discs only move apart. */
const LARGEST_DISC_SCALE = 6.5;
/** In pixels per layout unit: the zoom at which discs stop growing, and those from which names have room. */
const PIXELS = { most: 64, linkedNames: 11, unlinkedNames: 21 };
const HALO = 0.3;

export function centreBox({ layout }: BiclusterGraph): Bounds & { scale: number } {
  const scale = Math.min(CENTRE_SIZE / Math.max(layout.width, layout.height), LARGEST_SCALE);
  const [width, height] = [layout.width * scale, layout.height * scale];
  return { left: -width / 2, top: -height / 2, width, height, scale };
}

function topicOf({ biclustering, open }: BiclusterDrawing, bicluster: ScoredBicluster): Topic {
  const { categories, genes } = biclustering.study;
  const { name, h, shares } = bicluster;
  const lines = [sizeInWords(bicluster)];
  if (h !== null) lines.push(`misfit ${formatResidue(h)}`);
  for (const { category, count, p } of shares.slice(0, 1))
    lines.push(
      `${formatShare(count / bicluster.genes.length)} ${categories!.names[category]}, p ${formatEnrichmentP(p)}`,
    );
  const isChosen = name === open.at(-1);
  lines.push(`Click to ${isChosen ? 'close' : open.includes(name) ? 'choose' : 'open'}`);
  return {
    title: name,
    lines,
    nodes: bicluster.genes.map((gene) => genes.nodes[gene]).filter((node) => node >= 0),
    change: { openBiclusters: isChosen ? open.slice(0, -1) : withChosen(open, name) },
  };
}

/** Draws the bicluster graph around the origin, and returns where the line to each bicluster's card would start. */
export function addCentre(picture: BiclusterDrawing, centre: BiclusterGraph): Anchor[] {
  const { builder, colouring, open, marked } = picture;
  const { biclusters } = picture.biclustering;
  const { layout, links, isShared } = centre;
  const box = centreBox(centre);
  const radii = centre.radii.map((radius) => radius * Math.min(1, LARGEST_DISC_SCALE / box.scale));
  const pen = pensFor(links, { least: 0.5, most: 4, opacity: 0.4 });
  const captionOf = (vertex: number): Omit<Caption, 'at'> => {
    const text = biclusters[vertex].name;
    if (open.includes(text)) return { text, weight: Infinity, bold: true, side: 'above', size: 12 };
    const isLinked = layout.layers[vertex] < layout.linkedLayers;
    const fromScale = (isLinked ? PIXELS.linkedNames : PIXELS.unlinkedNames) / box.scale;
    const weight = (isLinked ? 20 : 10) + radii[vertex];
    // On any other side, a name could be taken for a neighbour's.
    const sides: ('right' | 'below')[] = isLinked ? ['right', 'below'] : ['below'];
    return { text, weight, colour: 'muted', size: 10, sides, fromScale };
  };
  const dots = addLayered(builder, {
    ...centre,
    ...box,
    vertex: (vertex) => ({
      style: {
        colour: colouring.ofBicluster(biclusters[vertex]),
        rim: open.includes(biclusters[vertex].name) ? 'foreground' : 'paper',
        largest: radii[vertex] * PIXELS.most,
      },
      radius: radii[vertex],
      key: keyOfBicluster(vertex) - 1,
      topic: builder.topic(topicOf(picture, biclusters[vertex])),
      caption: captionOf(vertex),
    }),
    edge: (edge) => {
      const { source, target, weight } = links[edge];
      const [from, to] = [biclusters[source].name, biclusters[target].name];
      const topic = builder.topic({
        title: `${from} ${centre.graph.directed ? '→' : '–'} ${to}`,
        lines: [
          isShared ? counted(weight, 'shared gene') : `Summed confidence ${formatWeight(weight)}`,
        ],
        nodes: [],
        change: { openBiclusters: withChosen(withChosen(open, to), from) },
      });
      return { pen: pen(edge), topic, key: KEYS.link + source * biclusters.length + target };
    },
  });
  const unlinked = layout.layers.filter((layer) => layer >= layout.linkedLayers).length;
  if (unlinked > 0)
    builder.caption({
      text: `${counted(unlinked, 'bicluster')} with no link at this threshold`,
      at: { x: 0, y: box.top + box.height },
      side: 'below',
      weight: 1,
      size: 10,
      colour: 'muted',
    });
  biclusters.forEach(({ genes }, vertex) => {
    const radius = radii[vertex] + HALO;
    if (genes.includes(marked))
      addHalo(picture, dots[vertex], radius * box.scale, radius * PIXELS.most);
  });
  return dots.map((dot) => ({ dot, aside: (box.scale * CELL.width) / 2 }));
}
