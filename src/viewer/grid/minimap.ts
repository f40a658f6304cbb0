import type { Point } from '../../core/geometry';
import { bitmapOf } from '../../render/grid/bitmap';
import { cellSizes, COLOUR_BAR_ROOM, type Framing } from '../../render/grid/framing';
import { gridOf, layerOf } from '../../render/grid/layer';
import { flatLens, toCell } from '../../render/grid/lens';
import type { Axis, Projection } from '../../render/grid/projection';
import type { Palette } from '../../render/palette';
import type { GridScene } from '../../scene/scene';
import { element, FLOATING } from '../dom';
import { SweepPace } from '../sweep-pace';

const LONG_SIDE = 140;
const SHORTEST_SIDE = 28;
const SMALLEST_WINDOW = 5;
const OUTLINE = 1.5;
/** The side of a part of the window before it is stretched. */
const PART = 16;

/** The whole scene in a corner, with the part that is in view. Pointing at it moves there. */
export class Minimap {
  private readonly picture = element('canvas', 'display:block;image-rendering:pixelated');
  /** Its inside and its four sides. Stretching them by a transform costs the page no layout and no paint. */
  private readonly window = [0.14, 1, 1, 1, 1].map((opacity) =>
    element(
      'div',
      `position:absolute;left:0;top:0;width:${PART}px;height:${PART}px;background:var(--gingham-accent);opacity:${opacity};` +
        'transform-origin:0 0;pointer-events:none;will-change:transform',
    ),
  );
  readonly element = element(
    'div',
    `${FLOATING}right:12px;bottom:${COLOUR_BAR_ROOM + 6}px;display:none;overflow:hidden;cursor:pointer;will-change:transform;` +
      'border-color:var(--gingham-faint-ink);box-shadow:0 0 0 5px var(--gingham-paper)',
    this.picture,
    ...this.window,
  );
  private readonly pace = new SweepPace(6);
  private isDragged = false;
  private drawn: unknown[] = [];
  private size = { x: 0, y: 0 };

  /** `onPoint` gets shares of the scene's width and height. */
  constructor(onPoint: (share: Point) => void) {
    this.element.dataset.minimap = '';
    const point = (event: PointerEvent): void => {
      if (event.type === 'pointerdown') this.element.setPointerCapture(event.pointerId);
      this.isDragged = this.element.hasPointerCapture(event.pointerId);
      if (!this.isDragged) return;
      const { left, top, width, height } = this.picture.getBoundingClientRect();
      onPoint({ x: (event.clientX - left) / width, y: (event.clientY - top) / height });
    };
    this.element.addEventListener('pointerdown', point);
    this.element.addEventListener('pointermove', point);
    this.element.addEventListener('lostpointercapture', () => (this.isDragged = false));
  }

  update(scene: GridScene, framing: Framing, { x, y }: Projection, palette: Palette): void {
    const [across, down] = [x, y].map(({ lens, from, to, count }) => [
      Math.max(0, toCell(lens, from) / count),
      Math.min(1, toCell(lens, to) / count),
    ]);
    const showsAll = [across, down].every(([from, to]) => to - from > 0.97);
    this.element.style.display = showsAll ? 'none' : 'block';
    if (showsAll) return;
    const content = [scene, framing, palette];
    const isNew = content.some((part, at) => part !== this.drawn[at]);
    if (isNew) this.drawPicture(scene, framing, palette);
    this.drawn = content;

    const place = ([from, to]: number[], side: number): number[] => {
      const length = Math.max(SMALLEST_WINDOW, (to - from) * side);
      return [((from + to) / 2) * side - length / 2, length];
    };
    const [[left, width], [top, height]] = [place(across, this.size.x), place(down, this.size.y)];
    const draw = (): void =>
      [
        [left, top, width, height],
        [left, top, width, OUTLINE],
        [left, top + height - OUTLINE, width, OUTLINE],
        [left, top, OUTLINE, height],
        [left + width - OUTLINE, top, OUTLINE, height],
      ].forEach(([x, y, across, down], part) => {
        const numbers = [across / PART, 0, 0, down / PART, x, y];
        this.window[part].style.transform = `matrix(${numbers.map((each) => each.toFixed(3))})`;
      });
    this.pace.run(draw, isNew || this.isDragged);
  }

  private drawPicture(scene: GridScene, framing: Framing, palette: Palette): void {
    const overview = cellSizes(framing, 1);
    const [width, height] = [overview.x * scene.width, overview.y * scene.height];
    const side = (length: number): number =>
      Math.max(SHORTEST_SIDE, Math.round((LONG_SIDE * length) / Math.max(width, height)));
    this.size = { x: side(width), y: side(height) };
    const axis = (count: number, to: number): Axis => ({
      count,
      from: 0,
      to,
      origin: 0,
      lens: flatLens(0, 0, to / count),
    });
    const projection = {
      x: axis(scene.width, this.size.x),
      y: axis(scene.height, this.size.y),
      pixelRatio: 1,
    };
    const grid = gridOf(projection);
    const bitmap = bitmapOf(layerOf({ scene, grid, palette, motion: null, opacity: 1 }));
    Object.assign(this.picture, { width: bitmap.width, height: bitmap.height });
    Object.assign(this.picture.style, { width: `${this.size.x}px`, height: `${this.size.y}px` });
    const context = this.picture.getContext('2d', { willReadFrequently: true })!;
    context.putImageData(new ImageData(bitmap.rgba, bitmap.width, bitmap.height), 0, 0);
  }
}
