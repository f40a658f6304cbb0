import type { Size } from '../core/geometry';
import type { Network } from '../graph/network';
import type { Camera } from './camera';
import type { ChosenNames } from './grid/line-ranks';
import type { DrawableScene } from './grid/overlay';
import type { PaletteLook } from './palette';

/** A picture with no pointer in it, as a figure shows it. */
export interface StillRequest<Of extends DrawableScene = DrawableScene> {
  network: Network;
  scene: Of;
  size: Size;
  look: PaletteLook;
  state: ChosenNames & { camera: Camera };
  /** Device pixels to a CSS pixel, which sets the size of slots and hairlines. */
  pixelRatio: number;
}
