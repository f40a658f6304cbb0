import type { Size } from '../core/geometry';
import type { Network } from '../graph/network';
import type { Look } from '../scene/colours';
import type { Camera } from './camera';
import type { DrawableScene } from './grid/overlay';

/** A picture with no pointer in it, as a figure shows it. */
export interface StillRequest<Of extends DrawableScene = DrawableScene> {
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
