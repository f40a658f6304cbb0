import { functionOf } from '../analysis/annotations';
import { counted, formatCount, formatWeight } from '../core/wording';
import { valueAt } from '../graph/coded';
import { drawsPairs } from '../graph/dual-pairs';
import { relationTest } from '../graph/filter';
import { forEachInRow, forEachRelationOf, type Network } from '../graph/network';
import { regulationOf, SIGN_OF_BITS } from '../graph/signs';
import { NO_SECTOR, type Scene } from '../scene/scene';
import { trackValue } from './grid/track-values';
import type { Hit } from './picture';
import type { ViewerState } from './state';

export interface TooltipLine {
  text: string;
  style?: 'title' | 'faint';
  /** A sector to show before it. */
  sector?: number;
  /** Faint text after it. */
  aside?: string;
}

const MOST_LISTED = 10;
const MOST_TRACKS = 20;
const LONGEST_FUNCTION = 200;
const faint = (text: string): TooltipLine[] => (text ? [{ text, style: 'faint' }] : []);

function titleOf({ names }: Network, nodes: Uint32Array, listed: number): string {
  const rest = nodes.length > listed ? ` and ${formatCount(nodes.length - listed)} more` : '';
  return Array.from(nodes.subarray(0, listed), (node) => names[node]).join(', ') + rest;
}

/** A selection longer than this is a block, and singles nobody out. */
const MOST_CHOSEN = 100;

/** The members of a stack or a group, with the selected and the pinned first. */
function chosenFirst(
  { names }: Network,
  nodes: Uint32Array,
  { selection, pinned }: ViewerState,
): Uint32Array {
  if (nodes.length < 2 || selection.length > MOST_CHOSEN) return nodes;
  const chosen = new Set([...selection, ...pinned]);
  const isChosen = (node: number): boolean => chosen.has(names[node]);
  if (chosen.size === 0 || !nodes.some(isChosen)) return nodes;
  return Uint32Array.from([...nodes.filter(isChosen), ...nodes.filter((node) => !isChosen(node))]);
}

/** The name of a collapsed module. */
function lineTitleOf(
  scene: Scene,
  side: 'rows' | 'columns',
  nodes: Uint32Array,
): string | undefined {
  return scene.kind === 'grid' ? scene[side].titles?.[scene[side].lineOf[nodes[0]]] : undefined;
}

function describeNodes(network: Network, nodes: Uint32Array): TooltipLine[] {
  const title: TooltipLine = {
    text: titleOf(network, nodes, nodes.length > 1 ? 12 : 1),
    style: 'title',
  };
  const functions = [...nodes.subarray(0, 5)].flatMap((node): TooltipLine[] => {
    const whole = functionOf(network, node);
    const text = whole.length > LONGEST_FUNCTION ? `${whole.slice(0, LONGEST_FUNCTION)}…` : whole;
    return text ? [{ text: nodes.length > 1 ? `${network.names[node]}: ${text}` : text }] : [];
  });
  if (nodes.length > 1)
    return [title, ...functions, ...faint(`${formatCount(nodes.length)} nodes, drawn as one`)];
  const counts = { out: 0, in: 0, both: 0 };
  forEachRelationOf(network, nodes[0], (_partner, _relation, direction) => counts[direction]++);
  const parts = [
    counts.out > 0 && `${counted(counts.out, 'relation')} out`,
    counts.in > 0 && `${counted(counts.in, 'relation')} in`,
    counts.both > 0 && counted(counts.both, 'undirected relation'),
  ];
  return [title, ...functions, ...faint(parts.filter(Boolean).join(', ') || 'no relations')];
}

/** Values that only say that there is nothing to say. */
const EMPTY_VALUE = /^(|false|no|none|-)$/i;
const MOST_EVIDENCE = 5;
const LONGEST_EVIDENCE = 60;

/** What the further columns say of one relation. The inspector has all of it. */
function evidenceOf({ relationAttributes = [] }: Network, relation: number): TooltipLine[] {
  const told = relationAttributes.flatMap((attribute) => {
    const value = valueAt(attribute, relation);
    if (Number.isNaN(value)) return [];
    const text =
      typeof value === 'number' && !Number.isInteger(value) ? formatWeight(value) : String(value);
    if (EMPTY_VALUE.test(text)) return [];
    return `${attribute.name}: ${text.length > LONGEST_EVIDENCE ? `${text.slice(0, LONGEST_EVIDENCE)}…` : text}`;
  });
  if (told.length > MOST_EVIDENCE + 1)
    told.splice(
      MOST_EVIDENCE,
      Infinity,
      `and ${told.length - MOST_EVIDENCE} more in the inspector`,
    );
  return told.flatMap(faint);
}

function describeTracks(network: Network, scene: Scene, nodes: Uint32Array): TooltipLine[] {
  const tracks = (scene.kind === 'grid' && scene.tracks) || [];
  const lines = tracks.slice(0, MOST_TRACKS).flatMap(({ track: { name } }) => {
    const attribute = network.nodeAttributes?.find((each) => each.name === name);
    return attribute
      ? { text: `${name}: ${trackValue(attribute, nodes).slice(0, LONGEST_FUNCTION)}` }
      : [];
  });
  const rest = tracks.length - MOST_TRACKS;
  return [...lines, ...faint(rest > 0 ? `and ${counted(rest, 'more track')}` : '')];
}

function describeCell(
  network: Network,
  scene: Scene,
  { sources, targets }: Hit,
  state: ViewerState,
): TooltipLine[] {
  const { types, relationTypes, weights, files } = network;
  const [isTarget, passes] = [new Set(targets), relationTest(network, state)];
  const byType = new Map<number, number[]>();
  let hidden = 0;
  for (const source of sources) {
    forEachInRow(network, source, (target, relation) => {
      if (!isTarget.has(target)) return;
      if (!passes(relation)) hidden++;
      else if (byType.has(relationTypes[relation]))
        byType.get(relationTypes[relation])!.push(relation);
      else byType.set(relationTypes[relation], [relation]);
    });
  }
  const shown = [...byType].sort(([a], [b]) => a - b);
  const isDirected = (shown.length > 0 ? shown.map(([type]) => types[type]) : types).some(
    ({ directed }) => directed,
  );
  const sideOf = (side: 'rows' | 'columns', nodes: Uint32Array): string =>
    lineTitleOf(scene, side, nodes) ?? titleOf(network, nodes, nodes.length > 3 ? 2 : 3);
  const asideOf = (relations: number[]): string => {
    const bits = relations.reduce((all, relation) => all | (files?.bits[relation] ?? 0), 0);
    const weight = relations.length === 1 && weights ? weights[relations[0]] : NaN;
    return [
      relations.length > 1 && counted(relations.length, 'pair'),
      !Number.isNaN(weight) && `weight ${formatWeight(weight)}`,
      files && `in ${files.names.filter((_, file) => bits & (1 << file)).join(', ')}`,
    ]
      .filter(Boolean)
      .join(', ');
  };
  const sectorOf = (type: number): number | undefined =>
    scene.sectorOfType?.[type] === NO_SECTOR ? undefined : scene.sectorOfType?.[type];
  const lines = shown
    .slice(0, MOST_LISTED)
    .flatMap(([type, relations]): TooltipLine[] => [
      { text: types[type].name, sector: sectorOf(type), aside: asideOf(relations) },
      ...(relations.length === 1 && shown.length <= 2 ? evidenceOf(network, relations[0]) : []),
    ]);
  // A cell's combined sign may differ from each of its types, as when activation and repression make dual.
  const sign =
    SIGN_OF_BITS[shown.reduce((bits, [type]) => bits | regulationOf(types[type].name), 0)];
  const isImplied =
    (scene.kind === 'grid' ? scene.cellsShow === 'sign' : drawsPairs(state) && sign === 'dual') &&
    shown.length > 0 &&
    !shown.some(([type]) => types[type].name === sign);
  return [
    {
      text: `${sideOf('rows', sources)} ${isDirected ? '→' : '–'} ${sideOf('columns', targets)}`,
      style: 'title',
    },
    ...lines,
    ...faint(isImplied ? (sign === 'unknown' ? 'its sign is unknown' : `together: ${sign}`) : ''),
    ...faint(shown.length > MOST_LISTED ? `and ${shown.length - MOST_LISTED} more` : ''),
    ...faint(
      hidden > 0
        ? `${counted(hidden, 'relation')} hidden by the filter`
        : shown.length === 0
          ? 'no relation'
          : '',
    ),
  ];
}

export function tooltipLines(
  network: Network,
  scene: Scene,
  hit: Hit,
  state: ViewerState,
): TooltipLine[] {
  const { others, topic } = hit;
  const [sources, targets] = [hit.sources, hit.targets].map((nodes) =>
    chosenFirst(network, nodes, state),
  );
  if (topic)
    return [
      { text: topic.title, style: 'title' },
      ...(topic.lines ?? []).map((text) => ({ text })),
    ];
  const nodes = sources.length > 0 ? sources : targets;
  const isCell = sources.length > 0 && targets.length > 0;
  const moduleName =
    !isCell && (lineTitleOf(scene, 'rows', sources) ?? lineTitleOf(scene, 'columns', targets));
  if (moduleName)
    return [
      { text: moduleName, style: 'title' },
      ...faint(counted(sources.length + targets.length, 'node')),
    ];
  return [
    ...(isCell
      ? describeCell(network, scene, { ...hit, sources, targets }, state)
      : [...describeNodes(network, nodes), ...describeTracks(network, scene, nodes)]),
    ...faint(others > 0 ? `${counted(others, 'more cell')} here: zoom in or use the lens` : ''),
  ];
}
