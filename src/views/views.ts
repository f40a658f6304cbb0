import { isDenseWeighted } from '../analysis/modules/shape';
import type { Network } from '../graph/network';
import type { ViewEngine } from '../scene/engine';
import { defaultsOf, type Option, type ValuesOf } from '../scene/option';
import type { Scene } from '../scene/scene';
import { SHARED_OPTIONS, type SharedOptions } from '../scene/shared-options';
import { biclustersView } from './biclusters';
import { compressedView } from './compressed';
import { hiveView } from './hive';
import { layeredView } from './layered';
import { matrixView } from './matrix';
import { motifsView } from './motifs';
import type { View } from './view';

/** Every view, in the order of its tab. */
const TABLE = {
  matrix: matrixView,
  compressed: compressedView,
  motifs: motifsView,
  hive: hiveView,
  layered: layeredView,
  biclusters: biclustersView,
};

export type ViewName = keyof typeof TABLE;
export const VIEWS = TABLE as unknown as Record<ViewName, View>;
export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];

type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type OptionsOf<Name extends ViewName> = Name extends unknown
  ? ValuesOf<(typeof TABLE)[Name]['options']>
  : never;
export type DetailsOf<Name extends ViewName> = (typeof TABLE)[Name] extends {
  engine(): Promise<ViewEngine<never, infer Details>>;
}
  ? Details
  : never;

/** Everything, apart from the network, that a scene depends on. */
export type ViewOptions = SharedOptions & AllOf<OptionsOf<ViewName>>;

/** A scene with the name of its view, which tells the type of its details. */
export type ViewScene = {
  [Name in ViewName]: Scene<DetailsOf<Name>> & {
    view: Name;
    resolvedOptions: Partial<ViewOptions>;
  };
}[ViewName];

export const VIEW_OPTIONS: { [Key in keyof ViewOptions]: Option<ViewOptions[Key]> } = Object.assign(
  {},
  SHARED_OPTIONS,
  ...Object.values(VIEWS).map(({ options }) => options),
);
export const DEFAULT_VIEW_OPTIONS: Readonly<ViewOptions> = defaultsOf(VIEW_OPTIONS);

export function defaultViewFor(network: Network): ViewName {
  return VIEW_NAMES.find((name) => VIEWS[name].suits?.(network)) ?? 'matrix';
}

/** Above this many nodes the paper's order looks like static. */
const MODULES_ABOVE = 1000;

/** The order that a picture starts with when none was asked for. */
export function defaultOrderFor(network: Network): ViewOptions['order'] {
  const byModules = network.names.length > MODULES_ABOVE || isDenseWeighted(network);
  return byModules ? 'modules' : DEFAULT_VIEW_OPTIONS.order;
}

/** Grids have a lens, and diagrams have none. */
export function hasLens(view: ViewName): boolean {
  return VIEWS[view].overlay !== undefined;
}
