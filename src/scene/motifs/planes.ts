import { type KindName, kindOf } from '../../analysis/motifs/catalogue';
import type { MotifName } from '../../analysis/motifs/names';
import type { MotifsOptions, PlaneContent } from './options';

export const PLANE_KEYS = ['topPlane', 'middlePlane', 'bottomPlane'] as const;

/** The default content of each plane, as in the published drawings. */
const USUAL: Record<MotifsOptions['motifDrawing'], PlaneContent[]> = {
  parallel: ['modules', 'none', 'loops'],
  separated: ['loops', 'modules', 'regulons'],
  clustered: ['loops-and-bi-fans'],
};

const DIRECTED_KINDS: Record<PlaneContent, KindName[]> = {
  loops: ['feed-forward-loop'],
  'bi-fans': ['bi-fan'],
  'loops-and-bi-fans': ['feed-forward-loop', 'bi-fan'],
  modules: ['single-input-module', 'input-function'],
  'input-functions': ['input-function'],
  regulons: ['dense-regulon'],
  feedback: ['feedback-loop'],
  none: [],
};

const UNDIRECTED_KINDS: Partial<typeof DIRECTED_KINDS> = {
  loops: ['triangle'],
  'bi-fans': ['square'],
  'loops-and-bi-fans': ['triangle', 'square'],
  modules: ['star'],
};

/** Each plane's content. If the user moves a motif to another plane, the default plane that it leaves gets the displaced motif. */
export function contentsOf(options: MotifsOptions, directed: boolean): PlaneContent[] {
  const usual = USUAL[options.motifDrawing].map((content) =>
    content === 'regulons' && !directed ? 'bi-fans' : content,
  );
  const chosen = usual.map((_, plane) => options[PLANE_KEYS[plane]]);
  const displaced = usual.filter((content, plane) => chosen[plane] && !chosen.includes(content));
  const isTaken = (content: PlaneContent): boolean =>
    content !== 'none' && chosen.includes(content);
  return usual.map(
    (content, plane) =>
      chosen[plane] ?? (isTaken(content) ? (displaced.shift() ?? 'none') : content),
  );
}

/** The motif kinds on each plane. A kind that two planes ask for goes on the one that has it alone, or else on the first. */
export function kindsOn(contents: PlaneContent[], directed: boolean): KindName[][] {
  const all = contents.map(
    (content) => (directed ? DIRECTED_KINDS : UNDIRECTED_KINDS)[content] ?? [],
  );
  const homeOf = (kind: KindName): number => {
    const alone = all.findIndex((kinds) => kinds.length === 1 && kinds[0] === kind);
    return alone >= 0 ? alone : all.findIndex((kinds) => kinds.includes(kind));
  };
  return all.map((kinds, plane) => kinds.filter((kind) => homeOf(kind) === plane));
}

/** Adds a motif to the first empty plane, unless its kind is already on one. */
export function planesWith(planes: MotifName[][], name: MotifName | null): MotifName[][] {
  if (!name || kindOf(name) === 'auto-regulation' || hasKindOf(planes, name)) return planes;
  const free = planes.findIndex((names) => names.length === 0);
  return planes.map((names, plane) => (plane === free ? [name] : names));
}

export function hasKindOf(planes: MotifName[][], name: MotifName): boolean {
  return planes.flat().some((other) => kindOf(other) === kindOf(name));
}

/** Planes that hold only one motif, on the plane of its kind or else on the top one. */
export function planesOfOnly(kinds: KindName[][], name: MotifName | null): MotifName[][] {
  const kind = name && kindOf(name);
  const home = Math.max(
    0,
    kinds.findIndex((own) => own.includes(kind!)),
  );
  return kinds.map((_, plane) =>
    plane === home && name && kind !== 'auto-regulation' ? [name] : [],
  );
}
