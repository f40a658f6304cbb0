import { KINDS } from '../../analysis/motifs/catalogue';
import { someNames } from '../../analysis/motifs/wording';
import type { Task } from '../../core/task';
import { counted, formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import type { Group } from '../../layout/motifs/drawing';
import { CROWDED, LEAST_INPUTS } from '../../layout/motifs/excerpt';
import { nodesOfPiece } from '../../layout/motifs/pieces';
import type { SceneRequest, ViewEngine } from '../engine';
import { diagramScene, messageScene, NO_SECTOR, type Scene, sectorsWithDual } from '../scene';
import { arrangeMotifs, type MotifArrangement } from './arrange';
import { EdgeColours } from './colours';
import { diagramOf } from './diagram';
import type { MotifsOptions } from './options';
import { placeOfMark } from './places';
import { PLANE_KEYS } from './planes';
import { titleOfGroup } from './topics';

/** What the view's panel needs from the worker. */
export type MotifsDetails = {
  /** The groups that can be opened and collapsed. */
  collapsible: { key: string; title: string }[];
  isWhole: boolean;
};

function groupsIn({ drawing }: MotifArrangement): Group[] {
  return [...new Set(drawing.marks.flatMap(({ group }) => group ?? []))];
}

function* scene(request: SceneRequest<MotifsOptions>): Task<Scene<MotifsDetails>> {
  const { network, options } = request;
  const arrangement = yield* arrangeMotifs(request);
  const { drawing, graph, contents } = arrangement;
  const details: MotifsDetails = {
    isWhole: arrangement.excerpt.isWhole,
    collapsible: groupsIn(arrangement).flatMap((group) =>
      group.key ? { key: group.key, title: titleOfGroup(group, network.names) } : [],
    ),
  };
  const { sectors, sectorOfType } = sectorsWithDual(network);
  network.types.forEach(({ directed }, type) => {
    if (graph.directed && !directed) sectorOfType![type] = NO_SECTOR;
  });
  const rest = {
    sectors,
    sectorOfType,
    resolvedOptions: Object.fromEntries(
      contents.map((content, plane) => [PLANE_KEYS[plane], content]),
    ),
    details,
  };
  if (drawing.marks.length === 0)
    return messageScene(network, emptyMessageFor(network, arrangement), rest);
  const colours = new EdgeColours(network, graph, options);
  const diagram = diagramOf(request, arrangement, colours);
  const notes = [...arrangement.notes, ...notesOn(request, arrangement)];
  const isFaded = arrangement.emphasis !== null && !arrangement.isOnly;
  const highlightInWords = isFaded ? 'What is no part of that motif is faded.' : undefined;
  return diagramScene(network, diagram, { ...rest, highlightInWords, notes });
}

function* describe(request: SceneRequest<MotifsOptions>): Task<object> {
  const { names } = request.network;
  const arrangement = yield* arrangeMotifs(request);
  const { drawing, excerpt, contents } = arrangement;
  const groups = groupsIn(arrangement);
  const indexes = new Map(drawing.marks.map((mark, at) => [mark, at]));
  const rounded = (value: number): number => Math.round(value * 100) / 100;
  return {
    drawing: request.options.motifDrawing,
    planes: contents,
    whole: excerpt.isWhole,
    motifs: groups.map(({ pieces, nodes }) => ({
      motif: pieces.length === 1 ? pieces[0].name : pieces[0].kind,
      instances: pieces.reduce((sum, { count }) => sum + count, 0),
      genes: nodes.map((node) => names[node]),
    })),
    nodes: drawing.marks.map((mark) => {
      const { x, y, z } = placeOfMark(drawing.bands, mark);
      return {
        name: names[mark.node] ?? null,
        role: mark.role,
        motif: mark.group ? groups.indexOf(mark.group) : null,
        plane: mark.body.plane,
        x: rounded(x),
        y: rounded(y),
        z: rounded(z),
        radius: rounded(mark.radius),
      };
    }),
    edges: drawing.links.map(({ from, to, edges }) => ({
      from: indexes.get(from),
      to: indexes.get(to),
      pairs: edges.map((edge) => edge.map((node) => names[node])),
    })),
  };
}

function emptyMessageFor({ names, types }: Network, { seeds }: MotifArrangement): string {
  if (types.length === 0) return 'This network has no relations, and so no motifs.';
  if (seeds.length > 0)
    return `There is nothing to draw around ${someNames(seeds.map((node) => names[node]))}. Clear the selection, or loosen the filter.`;
  return 'There is nothing to draw: the filter hides every relation between two nodes, or there is none.';
}

function notesOn(
  { network: { names, types }, options }: SceneRequest<MotifsOptions>,
  { graph, excerpt, seeds, isOnly }: MotifArrangement,
): string[] {
  const notes: string[] = [];
  const pieces = excerpt.planes.flat();
  const noun = graph.directed ? 'gene' : 'node';
  if (!excerpt.isWhole) {
    const drawn = new Set([...pieces.flatMap(nodesOfPiece), ...excerpt.rest.flat()]).size;
    const share = `${formatCount(drawn)} of ${counted(names.length, noun)}`;
    const around = someNames(seeds.map((node) => names[node]));
    const invitation =
      pieces.length > 0 || !isOnly ? ` Select a ${noun} to draw its neighbourhood.` : '';
    const what = isOnly
      ? `some instances${around && ` with ${around}`}`
      : around
        ? `the largest motifs and the best connected partners of ${around}`
        : 'parts of its largest motifs';
    const why =
      options.motifWhole && options.motifDrawing === 'parallel'
        ? `This network has too many motifs, or over ${formatCount(CROWDED.edges)} links, to be drawn whole.`
        : 'This network is too large to read at a glance.';
    notes.push(`${why} Drawn are ${what}: ${share}.${around ? '' : invitation}`);
  }
  if (excerpt.isCrowded)
    notes.push(
      `The whole network is drawn. Loops that start with the same two ${noun}s share a sphere. Zoom in to read it.`,
    );
  if (excerpt.skippedInputs > 0 && pieces.some(({ kind }) => kind === 'input-function'))
    notes.push(
      `Of the input functions, those are drawn that have ${LEAST_INPUTS} or more regulators and no edge of another drawn motif.`,
    );
  if (excerpt.cutShort.length > 0) {
    const kinds = excerpt.cutShort.map((kind) => KINDS[kind].title.toLowerCase()).join(' and ');
    notes.push(`The search for ${kinds} was cut short, since all of it would take long.`);
  } else if (pieces.length === 0 && !isOnly)
    notes.push('None of the motifs that the planes hold is here.');
  const undirected = types.reduce((sum, { directed, count }) => sum + (directed ? 0 : count), 0);
  if (!graph.directed)
    notes.push(
      'Without direction, triangles, squares and stars take the place of loops, bi-fans and modules.',
    );
  else if (undirected > 0)
    notes.push(
      `Left out ${counted(undirected, 'undirected relation')}. Hide the directed types to see their motifs.`,
    );
  return notes;
}

export const motifsEngine: ViewEngine<MotifsOptions, MotifsDetails> = { scene, describe };
