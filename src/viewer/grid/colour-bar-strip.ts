import { colourBarsOf } from '../../render/grid/colour-bars';
import { COLOUR_BAR_ROOM } from '../../render/grid/framing';
import type { CellLayer } from '../../render/grid/layer';
import { element } from '../dom';

const BAR = { width: 96, height: 9 };
/** While the zoom changes the bars follow at this pace, as each change costs a layout of the page. */
const PAUSE_MILLISECONDS = 150;

/** The colour bars, in the margin below the picture. */
export class ColourBarStrip {
  readonly element = element(
    'div',
    `position:absolute;left:0;right:0;bottom:0;height:${COLOUR_BAR_ROOM}px;display:flex;gap:20px;justify-content:center;` +
      'font-size:11px;white-space:nowrap;color:var(--gingham-faint-ink);pointer-events:none;contain:strict',
  );
  private shown = '';
  private pause = 0;
  private due: CellLayer | null = null;

  constructor() {
    this.element.dataset.colourBars = '';
  }

  update(layer: CellLayer, isMoving: boolean): void {
    this.due = layer;
    if (!isMoving) return this.redraw();
    this.pause ||= window.setTimeout(() => this.redraw(), PAUSE_MILLISECONDS);
  }

  destroy(): void {
    clearTimeout(this.pause);
    this.element.remove();
  }

  private redraw(): void {
    clearTimeout(this.pause);
    this.pause = 0;
    const { scene, palette, curve } = this.due!;
    const key = JSON.stringify([
      curve,
      palette.look,
      palette.colours,
      scene.density,
      scene.weightScale,
      scene.cellsShow,
    ]);
    if (key === this.shown) return;
    this.shown = key;
    const bars = colourBarsOf(this.due!).map(({ label, colours, low, high }) => {
      const ramp = `width:${BAR.width}px;height:${BAR.height}px;background:linear-gradient(90deg,${colours.join()})`;
      const parts = [element('span', 'margin-right:4px', label), low, element('span', ramp), high];
      return element('div', 'display:flex;gap:5px;align-items:center', ...parts);
    });
    this.element.replaceChildren(...bars);
  }
}
