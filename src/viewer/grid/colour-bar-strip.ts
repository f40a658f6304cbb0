import { colourBarsOf } from '../../render/grid/colour-bars';
import { COLOUR_BAR_ROOM } from '../../render/grid/framing';
import type { CellLayer } from '../../render/grid/layer';
import { element } from '../dom';
import { SweepPace } from '../sweep-pace';

const BAR = { width: 96, height: 9 };

/** The colour bars, in the margin below the picture. */
export class ColourBarStrip {
  readonly element = element(
    'div',
    `position:absolute;left:0;right:0;bottom:0;height:${COLOUR_BAR_ROOM}px;display:flex;gap:20px;justify-content:center;` +
      'font-size:11px;white-space:nowrap;color:var(--gingham-faint-ink);pointer-events:none;contain:strict',
  );
  private shown = '';
  private readonly pace = new SweepPace(18);

  constructor() {
    this.element.dataset.colourBars = '';
  }

  update(layer: CellLayer, isMoving: boolean): void {
    if (isMoving) return this.pace.run(() => this.redraw(layer));
    this.pace.cancel();
    this.redraw(layer);
  }

  destroy(): void {
    this.pace.cancel();
    this.element.remove();
  }

  private redraw(layer: CellLayer): void {
    const { scene, palette, curve } = layer;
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
    const bars = colourBarsOf(layer).map(({ label, colours, low, high }) => {
      const ramp = `width:${BAR.width}px;height:${BAR.height}px;background:linear-gradient(90deg,${colours.join()})`;
      const parts = [element('span', 'margin-right:4px', label), low, element('span', ramp), high];
      return element('div', 'display:flex;gap:5px;align-items:center', ...parts);
    });
    this.element.replaceChildren(...bars);
  }
}
