import { namesakesOf } from '../../graph/namesakes';
import { type Network, nodesNamed } from '../../graph/network';
import { labelOfSet, type Lines, membersOf } from '../../scene/grid/lines';
import type { GridScene } from '../../scene/scene';

/** Why a line is named before others, in rising order. Importance decides within a tier. */
export const TIERS = { plain: 0, namesake: 1, lit: 2, selected: 3, previewed: 4, pinned: 5 };
/** Of a tier with more lines than this, only those are named that have room in their own place. */
const FEW_LINES = 40;
const MOST_PINNED = 400;
/** A label lists up to this many pinned members of its line. */
const MOST_LISTED = 4;

/** Which lines are named first, and for which of their members. It changes with the selection, and not with the camera. */
export interface LineRanks {
  /** By line; null if all are plain. */
  tiers: Uint8Array | null;
  /** By line that has several members: those of its highest tier. */
  singled: Map<number, number[]>;
  /** The lines whose names may stand aside on a leader line, highest first. */
  foremost: number[];
}

export type GridRanks = Record<'rows' | 'columns', LineRanks>;

/** The names that the user has singled out. */
export interface ChosenNames {
  selection: readonly string[];
  block: { sources: string[]; targets: string[] } | null;
  pinned: readonly string[];
}

export const NO_RANKS: LineRanks = { tiers: null, singled: new Map(), foremost: [] };
const NOBODY: readonly string[] = [];

/** `nodesByTier` rises. */
function lineRanksOf(lines: Lines, nodesByTier: [number, number[]][], lit?: Uint8Array): LineRanks {
  if (!lit && nodesByTier.every(([, nodes]) => nodes.length === 0)) return NO_RANKS;
  const { lineOf, offsets, importance } = lines;
  const tiers = lit?.map((isLit) => isLit * TIERS.lit) ?? new Uint8Array(importance.length);
  const singled = new Map<number, number[]>();
  for (const [tier, nodes] of nodesByTier) {
    for (const node of new Set(nodes)) {
      const line = lineOf[node];
      if (line < 0 || (lit && tier < TIERS.lit && !lit[line])) continue;
      if (offsets[line + 1] - offsets[line] > 1) {
        if (tier > tiers[line] || !singled.has(line)) singled.set(line, []);
        singled.get(line)!.push(node);
      }
      tiers[line] = Math.max(tiers[line], tier);
    }
  }
  const byTier = Object.values(TIERS).map((): number[] => []);
  for (let line = 0; line < tiers.length; line++)
    if (tiers[line] > 0 && byTier[tiers[line]].length < MOST_PINNED) byTier[tiers[line]].push(line);
  const foremost = byTier
    .filter((some, tier) => tier === TIERS.pinned || some.length <= FEW_LINES)
    .reverse()
    .flatMap((some) => some.sort((a, b) => importance[b] - importance[a]));
  return { tiers, singled, foremost };
}

/** By scene: the last ranks without a preview, which picking needs too, and with one. */
const known = new WeakMap<GridScene, { key: unknown[]; ranks: GridRanks }[]>();

export function gridRanksOf(
  network: Network,
  scene: GridScene,
  { selection, block, pinned }: ChosenNames,
  previewed = NOBODY,
): GridRanks {
  const slot = Number(previewed.length > 0);
  const key = [selection, block, pinned, slot && previewed];
  const slots = known.get(scene) ?? [];
  if (slots[slot]?.key.every((part, at) => part === key[at])) return slots[slot].ranks;
  const along = (side: keyof GridRanks, selected: readonly string[]): LineRanks =>
    lineRanksOf(
      scene[side],
      [
        [TIERS.namesake, scene[side].titles ? [] : namesakesOf(network)],
        [TIERS.selected, nodesNamed(network, selected)],
        [TIERS.previewed, nodesNamed(network, previewed)],
        [TIERS.pinned, nodesNamed(network, pinned)],
      ],
      scene.lit?.[side],
    );
  const ranks = {
    rows: along('rows', block?.sources ?? selection),
    columns: along('columns', block?.targets ?? selection),
  };
  slots[slot] = { key, ranks };
  known.set(scene, slots);
  return ranks;
}

/** "lacZ +2" where lacZ is singled out, though lacA is its line's first member. */
export function labelOfLine(
  names: string[],
  lines: Lines,
  { tiers, singled }: LineRanks,
  line: number,
): { name: string; suffix: string } {
  const members = membersOf(lines, line);
  const nodes = singled.get(line);
  const isPinned = tiers?.[line] === TIERS.pinned;
  const title = lines.titles?.[line];
  if (!nodes || (title !== undefined && !isPinned && nodes.length > 1))
    return title === undefined ? labelOfSet(names, members) : { name: title, suffix: '' };
  const listed = nodes.slice(0, isPinned ? MOST_LISTED : 1);
  const name = listed.map((node) => names[node]).join(', ');
  if (title !== undefined) return { name: `${name} in ${title}`, suffix: '' };
  const rest = members.length - listed.length;
  return { name, suffix: rest > 0 ? ` +${rest}` : '' };
}
