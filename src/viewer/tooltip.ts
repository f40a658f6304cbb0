import type { Point, Size } from '../core/geometry';
import type { Palette } from '../render/palette';
import { sectorPath } from '../scene/colours';
import { drawsPies } from '../scene/scene';
import { element, FLOATING } from './dom';
import type { Hit, Shown } from './picture';
import type { ViewerState } from './state';
import { SweepPace } from './sweep-pace';
import { type TooltipLine, tooltipLines } from './tooltip-content';

/** The least distance from the edge of the picture. */
const EDGE = 2;
const STYLES = { title: 'font-weight:600', faint: 'color:var(--gingham-faint-ink)' };

function sectorIcon(
  sector: number,
  { colours, sectorCount }: Palette,
  isWhole: boolean,
): SVGElement {
  const make = (tag: string, attributes: Record<string, string>): SVGElement => {
    const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };
  const icon = make('svg', { viewBox: '-1 -1 2 2', width: '13', height: '13' });
  icon.style.flex = 'none';
  icon.append(
    make('circle', { r: '1', fill: 'currentColor', opacity: '0.1' }),
    make('path', { d: sectorPath(sector, isWhole ? 1 : sectorCount), fill: colours[sector] }),
  );
  return icon;
}

function lineElement(
  { text, style, sector, aside }: TooltipLine,
  palette: Palette,
  isWhole: boolean,
): HTMLElement {
  if (style) return element('div', STYLES[style], text);
  const words = element(
    'span',
    '',
    text,
    ...(aside ? [element('span', STYLES.faint, ` ${aside}`)] : []),
  );
  const icon = sector === undefined ? [] : [sectorIcon(sector, palette, isWhole)];
  return element('div', 'display:flex;gap:6px;align-items:center', ...icon, words);
}

/** Names what is under the pointer, in full. */
export class Tooltip {
  readonly element = element(
    'div',
    `${FLOATING}left:0;top:0;display:none;width:max-content;max-width:min(340px,80%);padding:5px 9px;border-radius:6px;` +
      `box-sizing:border-box;max-height:calc(100% - ${2 * EDGE}px);overflow:hidden;` +
      'line-height:18px;overflow-wrap:anywhere;pointer-events:none;will-change:transform',
  );
  private shown: unknown[] = [];
  private readonly pace = new SweepPace(6);
  private size: Size = { width: 0, height: 0 };
  private move?: () => void;
  /** It reports before the paint, and unlike measuring costs no layout of its own. */
  private readonly sizeObserver = new ResizeObserver(([{ borderBoxSize }]) => {
    this.size = { width: borderBoxSize[0].inlineSize, height: borderBoxSize[0].blockSize };
    this.move?.();
  });

  constructor() {
    this.element.role = 'tooltip';
    this.element.ariaLive = 'polite';
    this.sizeObserver.observe(this.element);
  }

  describe({ network, scene }: Shown, hit: Hit, state: ViewerState, palette: Palette): void {
    const content = [
      scene,
      hit.sources[0],
      hit.targets[0],
      hit.others,
      hit.topic,
      palette,
      state.selection,
    ];
    if (content.every((part, at) => part === this.shown[at])) return;
    const isNew = this.shown.length === 0;
    this.shown = content;
    const isWhole = !drawsPies(scene, state.colourBlind);
    const write = (): void =>
      this.element.replaceChildren(
        ...tooltipLines(network, scene, hit, state).map((line) =>
          lineElement(line, palette, isWhole),
        ),
      );
    this.pace.run(write, isNew);
    if (isNew) this.element.style.display = 'block';
  }

  /** `clearance` keeps it off the cells that the lens magnifies. It goes after the pointer if it fits there, and never leaves the room. */
  place(at: Point, clearance: number, room: Size): void {
    this.move = (): void => {
      const along = (pixel: number, own: number, size: number): number => {
        const last = Math.floor(size - EDGE - own);
        const isAfter = pixel < size / 2 || pixel + clearance <= last;
        const wanted = Math.round(isAfter ? pixel + clearance : pixel - clearance - own);
        return Math.max(EDGE, Math.min(wanted, last));
      };
      const [x, y] = [
        along(at.x, this.size.width, room.width),
        along(at.y, this.size.height, room.height),
      ];
      this.element.style.transform = `translate(${x}px,${y}px)`;
    };
    this.move();
  }

  destroy(): void {
    this.sizeObserver.disconnect();
  }

  hide(): void {
    if (this.shown.length === 0) return;
    this.shown = [];
    this.pace.cancel();
    this.element.style.display = 'none';
    this.element.replaceChildren();
  }
}
