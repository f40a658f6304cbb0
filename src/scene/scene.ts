import type { WeightScale } from '../analysis/weights';
import { typesWithDual } from '../graph/dual-pairs';
import type { Network } from '../graph/network';
import type { Diagram } from './diagram/diagram';
import type { EdgeTrack } from './grid/edge-tracks';
import type { Lines } from './grid/lines';
import type { LitParts } from './grid/lit-parts';
import { OWN_SECTORS, sectorOf } from './grid/marks';
import type { SummarisedCells } from './grid/pyramid';
import type { OptionValues } from './option';

/** What every scene has. A scene is plain data, which a worker hands to the page. */
interface SceneBase {
  /** What each sector of a glyph stands for, clockwise from the top. The name decides the colour. */
  sectors: string[];
  /** By relation type, as in `typesWithDual`: its sector. Null if sectors stand for something else. */
  sectorOfType: Uint8Array | null;
  /** Further colours, numbered on from the sectors, which only squares show. */
  extraLeads?: string[];
  /** How weights became tones, in a weighted network. */
  weightScale: WeightScale | null;
  /** A stand-in that is quick to make, and will be replaced by the scene that was asked for. */
  isPreview: boolean;
  /** What the view chose for the options that were left to it. */
  resolvedOptions: OptionValues;
  /** In place of the view's own words, where those do not fit this picture. */
  howToRead?: string;
  /** What a reader of the picture should know, such as what it leaves out. */
  notes: string[];
  /** For a figure's caption: what is lit, where the view itself fades the rest. */
  highlightInWords?: string;
}

/** Rows, columns and the cells where they cross. `details` is for the view's overlay and panels. */
export interface GridScene<Details = unknown> extends SceneBase, SummarisedCells {
  kind: 'grid';
  width: number;
  height: number;
  rows: Lines;
  columns: Lines;
  /** Each of a cell's types in its own sector, the one sign that they add up to, or their mean weight. */
  cellsShow: 'types' | 'sign' | 'weight';
  /** Node attributes to draw between the names and the cells. */
  tracks?: EdgeTrack[];
  /** In a heat map of something other than the relations' own weights: its scale, and what it measures. */
  heatScale?: WeightScale & { label: string };
  /** Set where some cells are lit and the rest are dim. */
  lit?: LitParts;
  /** Set where the edges name modules, which needs more room than nodes do. */
  hasLongLabels?: boolean;
  /** Set where the cells are not the network's, but those of a shuffled copy. */
  isShuffled?: boolean;
  details: Details;
}

/** Dots, strokes and captions at free places. */
export interface DiagramScene<Details = unknown> extends SceneBase {
  kind: 'diagram';
  diagram: Diagram;
  details?: Details;
}

/** In place of a picture: why there is nothing to draw, and what to do. */
export interface MessageScene<Details = unknown> extends SceneBase {
  kind: 'message';
  message: string;
  details?: Details;
}

export type Scene<Details = unknown> =
  GridScene<Details> | DiagramScene<Details> | MessageScene<Details>;

type SceneParts<Details> = Partial<SceneBase> & { details?: Details };

/** In `sectorOfType`: a type that the view leaves out, since it has no direction. */
export const NO_SECTOR = 255;
export const SHARED_SECTOR = 'other types';

/** A sector for each of the commonest types, and one for the rest. */
export function sectorsByType({
  types,
}: Pick<Network, 'types'>): Pick<Scene, 'sectors' | 'sectorOfType'> {
  const own = types.slice(0, OWN_SECTORS).map(({ name }) => name);
  return {
    sectors: types.length > OWN_SECTORS ? [...own, SHARED_SECTOR] : own,
    sectorOfType: Uint8Array.from(types, (_, type) => sectorOf(type)),
  };
}

/** The same for a view that draws a pair with both signs as dual. */
export function sectorsWithDual(network: Network): Pick<Scene, 'sectors' | 'sectorOfType'> {
  return sectorsByType({ types: typesWithDual(network) });
}

function plainScene(network: Network): SceneBase {
  return {
    ...sectorsByType(network),
    weightScale: null,
    isPreview: false,
    resolvedOptions: {},
    notes: [],
  };
}

export function diagramScene<Details = never>(
  network: Network,
  diagram: Diagram,
  parts: SceneParts<Details> = {},
): DiagramScene<Details> {
  return { ...plainScene(network), ...parts, kind: 'diagram', diagram };
}

export function messageScene<Details = never>(
  network: Network,
  message: string,
  parts: SceneParts<Details> = {},
): MessageScene<Details> {
  return { ...plainScene(network), ...parts, kind: 'message', message };
}

/** Where colour alone would tell a cell's sign, colour-blind readers get the sector too. */
export function drawsPies(scene: Scene, colourBlind: boolean): boolean {
  return (
    scene.kind === 'message' ||
    (scene.kind === 'grid' &&
      (scene.cellsShow === 'types' || (scene.cellsShow === 'sign' && colourBlind)))
  );
}
