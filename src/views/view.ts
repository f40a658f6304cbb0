import type { Network } from '../graph/network';
import type { GridOverlay } from '../render/grid/overlay';
import type { ViewEngine } from '../scene/engine';
import type { Options, ValuesOf } from '../scene/option';
import type { GridScene } from '../scene/scene';
import type { SharedOptions } from '../scene/shared-options';

/** The page's panels beyond the fields of options. `app/view-panels.tsx` loads them by these names. */
export type PanelName =
  | 'motifs'
  | 'hive'
  | 'layered'
  | 'nodesAndLinks'
  | 'biclusters'
  | 'heatStrips'
  | 'modules'
  | 'tracks'
  | 'pathway';

/** All that Gingham knows of a view. Its heavy parts are loaded when first needed. */
export interface View<Table extends Options = Options, Details = unknown> {
  title: string;
  howToRead: string;
  /** With the filter, these decide its scene. They also say what resets the camera. */
  options: Table;
  /** What else its scene depends on. */
  follows?: 'selection' | 'selection and hover';
  /** Whether a network opens in this view when none was asked for. */
  suits?(network: Network): boolean;
  engine(): Promise<ViewEngine<SharedOptions & ValuesOf<Table>, Details>>;
  /** For a grid: what it draws beside the cells, and the hit tests for that. */
  overlay?(): Promise<{ overlayOf(scene: GridScene<Details>): GridOverlay }>;
  /** In their order on the page. */
  panels: PanelName[];
}

export function defineView<Table extends Options, Details>(
  view: View<Table, Details>,
): View<Table, Details> {
  return view;
}
