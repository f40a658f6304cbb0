import { KINDS } from '../../analysis/motifs/catalogue';
import { listAt } from '../../core/arrays';
import { counted, formatCount } from '../../core/wording';
import { type Group, type Mark, seenAt } from '../../layout/motifs/drawing';
import type { Piece } from '../../layout/motifs/pieces';
import type { DiagramBuilder } from '../diagram/builder';
import type { MotifArrangement } from './arrange';
import { KIND_COLOURS } from './colours';
import { placeOfMark, placeOnPlane } from './places';
import { capitalised } from './topics';

const PANEL_MARGIN = 5;

/** "23 single-input modules, 8 of 113 input functions". */
function contentInWords(
  pieces: Piece[],
  hasOthers: boolean,
  { excerpt, graph }: MotifArrangement,
): string {
  const parts = [...new Set(pieces.map(({ kind }) => kind))].map((kind) => {
    const { noun } = KINDS[kind];
    const count = pieces.reduce((sum, piece) => sum + (piece.kind === kind ? piece.count : 0), 0);
    if (!excerpt.isWhole) return `${formatCount(count)} of the ${noun}s`;
    const skipped = kind === 'input-function' ? excerpt.skippedInputs : 0;
    return skipped > 0 ? `${count} of ${counted(count + skipped, noun)}` : counted(count, noun);
  });
  return [...parts, ...(hasOthers ? [`other ${graph.directed ? 'genes' : 'nodes'}`] : [])].join(
    ', ',
  );
}

/** The title of a plane that has no motif. */
function titleOfRest(
  { excerpt, graph, isOnly, highlighted }: MotifArrangement,
  holdsEdges: boolean,
): string {
  if (isOnly)
    return capitalised(
      excerpt.isWhole
        ? highlighted!.words
        : highlighted!.words.replace(/^every/, 'some instances of the'),
    );
  if (!excerpt.isWhole) return 'Some other relations';
  return `Other ${holdsEdges ? 'relations' : graph.directed ? 'genes' : 'nodes'}`;
}

/** Draws each plane as a faint rectangle with an outline and a title. */
export function addPlanes(
  builder: DiagramBuilder,
  arrangement: MotifArrangement,
  isClustered: boolean,
): void {
  const { drawing, excerpt } = arrangement;
  const { bands, width, marks } = drawing;
  const pen = builder.pen({ colour: 'dimNode', width: 1, isGuide: true });
  bands.forEach((band, plane) => {
    if (!band) return;
    const [inner, outer] = [band.top, band.bottom].map((v) =>
      [0, width].map((u) => placeOnPlane(band, { u, v })),
    );
    builder.area({ inner, outer, colour: 'muted', opacity: 0.05, key: plane });
    builder.stroke({ pen, key: -2 - plane }, [...inner, outer[1], outer[0], inner[0]]);
    const hasOthers = marks.some(({ body, role }) => body.plane === plane && role === 'gene');
    const pieces = excerpt.planes[plane] ?? [];
    builder.caption({
      text:
        pieces.length === 0
          ? titleOfRest(arrangement, isClustered)
          : contentInWords(pieces, hasOthers, arrangement),
      at: placeOnPlane(band, { u: 0, v: band.top - Math.max(11, width / 80) }),
      side: 'right',
      weight: Infinity,
      size: 12,
      bold: true,
      colour: 'muted',
    });
  });
}

/** A tint behind each motif that has no sphere and is not collapsed: its triangle, or a panel around its two layers. */
export function addPanels(
  builder: DiagramBuilder,
  { drawing: { marks, bands }, emphasis }: MotifArrangement,
  topicOf: (group: Group) => number,
): void {
  const members = new Map<Group, Mark[]>();
  for (const mark of marks) if (mark.group) listAt(members, mark.group).push(mark);
  for (const [group, own] of members) {
    if (own.some(({ node }) => node < 0)) continue;
    const [piece] = group.pieces;
    const opacity = !emphasis ? 0.2 : emphasis.piece(piece) ? 0.4 : 0.05;
    const tint = { colour: KIND_COLOURS[piece.kind], opacity, topic: topicOf(group) };
    if (own.length === 3 && !group.key) {
      const [x, y, z] = own.map((mark) => placeOfMark(bands, mark));
      builder.area({ ...tint, inner: [x, y], outer: [z, y] });
      continue;
    }
    const [us, vs] = (['u', 'v'] as const).map((axis) => {
      const values = own.map((mark) => seenAt(mark)[axis]);
      return [Math.min(...values) - PANEL_MARGIN, Math.max(...values) + PANEL_MARGIN];
    });
    const [inner, outer] = vs.map((v) =>
      us.map((u) => placeOnPlane(bands[own[0].body.plane]!, { u, v })),
    );
    builder.area({ ...tint, inner, outer });
  }
}
