import type { ComponentType } from 'preact';
import type { Network } from '../../graph/network';

type Part = ComponentType<{ network: Network }>;

/** The places on the page that a view's panel can fill. */
export interface PanelSlots {
  /** In the left panel, under the view's fields. */
  Panel?: Part;
  /** At the top of the inspector. */
  Inspector?: Part;
  /** In the inspector, above what is selected. */
  Selection?: Part;
  /** Beside the picture, which gives up the room that it takes. */
  Beside?: Part;
}
