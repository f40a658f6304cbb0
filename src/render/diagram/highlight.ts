import type { Diagram } from '../../scene/diagram/diagram';

/** The highlight levels of a dot. */
export const FADED = 0;
export const PARTNER = 1;
export const CHOSEN = 2;

/** The marks that are highlighted for a set of nodes. */
export interface DiagramHighlight {
  dots: Uint8Array;
  /** The indexes of the highlighted strokes, in order. */
  strokes: number[];
  isLit: Uint8Array;
  topics: Uint8Array;
}

export interface ChosenMarks {
  nodes: readonly number[];
  /** If given, only the strokes between `nodes` and these are highlighted. */
  targets?: readonly number[];
  /** Marks to highlight directly, whichever nodes they show. */
  dot?: number;
  stroke?: number;
  topic?: number;
}

function flagsOf(nodes: readonly number[], nodeCount: number): Uint8Array {
  // Indexes are shifted by one, so that −1 (no node) reads a 0 without a bounds check.
  const flags = new Uint8Array(nodeCount + 1);
  for (const node of nodes) flags[node + 1] = 1;
  return flags;
}

/** Null if the diagram has nothing of what was chosen. */
export function diagramHighlightOf(
  diagram: Diagram,
  nodeCount: number,
  chosen: ChosenMarks,
): DiagramHighlight | null {
  const { dots, strokes, pens } = diagram;
  const isSource = flagsOf(chosen.nodes, nodeCount);
  const isTarget = chosen.targets ? flagsOf(chosen.targets, nodeCount) : isSource;
  const isChosen = (node: number): number => isSource[node + 1] | isTarget[node + 1];
  const topics = Uint8Array.from(diagram.topics, ({ nodes }, topic) =>
    topic === chosen.topic || (nodes.length > 0 && nodes.every(isChosen))
      ? CHOSEN
      : Number(nodes.some(isChosen)),
  );
  const levels = new Uint8Array(dots.nodes.length);
  for (let dot = 0; dot < levels.length; dot++) {
    if (dot === chosen.dot || isChosen(dots.nodes[dot])) levels[dot] = CHOSEN;
    else if (dots.topics[dot] >= 0 && dots.nodes[dot] < 0) levels[dot] = topics[dots.topics[dot]];
  }

  const { sources, targets, fromDots, toDots } = strokes;
  const hasNodes = chosen.nodes.length > 0 || chosen.dot !== undefined;
  const touches = (stroke: number): boolean => {
    const [source, target] = [sources[stroke] + 1, targets[stroke] + 1];
    if (chosen.targets)
      return Boolean((isSource[source] & isTarget[target]) | (isSource[target] & isTarget[source]));
    if (isSource[source] | isSource[target]) return true;
    const [from, to] = [fromDots[stroke], toDots[stroke]];
    return (from >= 0 && levels[from] === CHOSEN) || (to >= 0 && levels[to] === CHOSEN);
  };
  const lit = chosen.stroke === undefined ? [] : [chosen.stroke];
  if (hasNodes)
    for (let stroke = 0; stroke < sources.length; stroke++)
      if (touches(stroke) && !pens[strokes.pens[stroke]].isGuide) lit.push(stroke);

  const [isLit, isPartner] = [new Uint8Array(sources.length), new Uint8Array(nodeCount + 1)];
  for (const stroke of lit) {
    isLit[stroke] = isPartner[sources[stroke] + 1] = isPartner[targets[stroke] + 1] = 1;
    for (const dot of [fromDots[stroke], toDots[stroke]]) if (dot >= 0) levels[dot] ||= PARTNER;
  }
  isPartner[0] = 0;
  for (let dot = 0; dot < levels.length; dot++) levels[dot] ||= isPartner[dots.nodes[dot] + 1];
  const showsAny = lit.length > 0 || levels.some(Boolean) || topics.some(Boolean);
  return showsAny ? { dots: levels, strokes: lit, isLit, topics } : null;
}

/** The highlight of the selection. Null if no dot or every dot is selected, as in a drawing of the selection. */
export function selectionIn(
  diagram: Diagram,
  nodeCount: number,
  chosen: ChosenMarks,
): DiagramHighlight | null {
  if (chosen.nodes.length === 0) return null;
  const highlight = diagramHighlightOf(diagram, nodeCount, chosen);
  const isAll =
    highlight && highlight.dots.length > 1 && highlight.dots.every((level) => level === CHOSEN);
  return isAll ? null : highlight;
}

/** The highlight of one type's strokes, among those that a selection has lit. */
export function typeHighlightOf(
  { dots, strokes, pens, topics }: Diagram,
  sector: number,
  selected: DiagramHighlight | null,
): DiagramHighlight {
  const isOfType = pens.map(({ colour }) => colour === `sector:${sector}`);
  const isLit = new Uint8Array(strokes.pens.length);
  const lit: number[] = [];
  for (let stroke = 0; stroke < isLit.length; stroke++) {
    if (!isOfType[strokes.pens[stroke]] || selected?.isLit[stroke] === 0) continue;
    isLit[stroke] = 1;
    lit.push(stroke);
  }
  return {
    dots: selected?.dots ?? new Uint8Array(dots.nodes.length).fill(PARTNER),
    topics: selected?.topics ?? new Uint8Array(topics.length),
    strokes: lit,
    isLit,
  };
}
