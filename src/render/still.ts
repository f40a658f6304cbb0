import type { Network } from '../graph/network';
import type { Look } from '../scene/palette';
import type { Camera, Size } from './camera';
import type { DrawableScene } from './overlay';

/** A picture with no pointer in it, as a figure shows it. */
export interface Still<Of extends DrawableScene = DrawableScene> {
  network: Network;
  scene: Of;
  size: Size;
  look: Look;
  state: {
    camera: Camera;
    selection: readonly string[];
    block: { sources: string[]; targets: string[] } | null;
  };
  /** Device pixels to a CSS pixel, which sets the size of slots and hairlines. */
  pixelRatio: number;
}
