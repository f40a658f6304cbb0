import { clamp } from '../core/arrays';
import type { Point } from '../core/geometry';
import type { Actions } from './actions';
import type { Surface } from './surface';

/** A press that moves less than this is a click. */
const CLICK_SLOP = { mouse: 4, touch: 9 };
const LONG_PRESS_MILLISECONDS = 450;
const WHEEL_UNITS = [1, 33, 400];
const ZOOM_PER_PIXEL = 0.0025;
/** Some systems report a wheel's notch as 2 pixels and others as 120. An isolated notch counts as at least this many. */
const LEAST_NOTCH = 40;
const NOTCH_GAP_MILLISECONDS = 60;

/** The key that makes the wheel zoom an embedded viewer. */
export function zoomKey(): string {
  return /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
}

interface Press {
  start: Point;
  at: number;
  kind: 'select' | 'pan' | 'orbit' | 'lens';
  hasMoved: boolean;
}

/** Turns mouse, trackpad and touch events into actions. */
export class Gestures {
  /** While set, any drag pans. */
  isSpaceHeld = false;
  private readonly pointers = new Map<number, Point>();
  private press: Press | null = null;
  private lensAt: Point | null = null;
  private lastWheel = -Infinity;

  constructor(
    private readonly surface: Surface,
    private readonly actions: Actions,
    signal: AbortSignal,
  ) {
    surface.withCanvas((canvas) => this.listen(canvas, signal));
  }

  private listen(canvas: HTMLCanvasElement, signal: AbortSignal): void {
    const { actions } = this;
    // A press on the former canvas will never end.
    this.pointers.clear();
    this.press = null;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void => canvas.addEventListener(type, handle, { signal, passive: false });
    on('pointerdown', (event) => this.down(event));
    on('pointermove', (event) => this.move(event));
    on('pointerup', (event) => this.up(event, true));
    on('pointercancel', (event) => this.up(event, false));
    on('pointerleave', (event) => {
      // Lifting a finger fires this event too. Its tooltip should stay until the next touch.
      if (event.pointerType !== 'touch') actions.aimAt((this.lensAt = null));
    });
    on('dblclick', () => actions.enter());
    on('wheel', (event) => this.wheel(event));
    on('contextmenu', (event) => event.preventDefault());
    if (this.surface.isEmbedded) on('touchmove', (event) => this.keepFromScrolling(event));
  }

  /** In an embedded viewer one finger scrolls the page, unless it was held first. Two move the picture. */
  private keepFromScrolling(event: TouchEvent): void {
    const isOurs = event.touches.length > 1 || this.press?.kind === 'select';
    if (isOurs && event.cancelable) event.preventDefault();
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { canvas } = this.surface;
    const { left, top, width } = canvas.getBoundingClientRect();
    // The host page may scale the viewer with a CSS transform.
    const scale = parseFloat(canvas.style.width) / width || 1;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  /** Shift holds the lens still, so that the pointer can reach every cell under it. */
  private aim(event: MouseEvent): Point {
    const pointer = this.pointOf(event);
    if (!event.shiftKey || !this.lensAt) this.lensAt = pointer;
    this.actions.aimAt({ pointer, lensAt: this.lensAt });
    return pointer;
  }

  private down(event: PointerEvent): void {
    if (event.isTrusted) this.surface.canvas.setPointerCapture(event.pointerId);
    const start = this.aim(event);
    this.pointers.set(event.pointerId, start);
    if (this.pointers.size > 1) {
      this.press = null;
      this.actions.finishBlock(false);
      return this.actions.aimAt(null);
    }
    this.press = { start, at: event.timeStamp, kind: this.kindOf(event), hasMoved: false };
    this.actions.anchorBlock(start);
  }

  private kindOf({ button, pointerType, shiftKey }: PointerEvent): Press['kind'] {
    const { keeper, hasDepth, hasLens } = this.actions;
    if (keeper.state.drag === 'pan' || button !== 0 || this.isSpaceHeld) return 'pan';
    if (hasDepth && !shiftKey) return 'orbit';
    return pointerType !== 'touch' ? 'select' : hasLens ? 'lens' : 'pan';
  }

  private move(event: PointerEvent): void {
    const last = this.pointers.get(event.pointerId);
    const point = this.pointOf(event);
    const { press } = this;
    if (!last) return void this.aim(event);
    this.pointers.set(event.pointerId, point);
    if (!press) return this.pinch(event.pointerId, last, point);

    const isTouch = event.pointerType === 'touch';
    const from = press.hasMoved ? last : press.start;
    if (!press.hasMoved) {
      if (Math.hypot(point.x - from.x, point.y - from.y) < CLICK_SLOP[isTouch ? 'touch' : 'mouse'])
        return;
      if (isTouch && event.timeStamp - press.at > LONG_PRESS_MILLISECONDS) press.kind = 'select';
      else if (isTouch && this.surface.isEmbedded) return;
      press.hasMoved = true;
    }
    if (press.kind === 'pan' || press.kind === 'orbit') {
      this.actions.aimAt(null);
      return this.actions[press.kind]({ x: point.x - from.x, y: point.y - from.y });
    }
    this.aim(event);
    if (press.kind === 'select') this.actions.stretchBlock(point);
  }

  private pinch(moved: number, last: Point, point: Point): void {
    const other = [...this.pointers].find(([id]) => id !== moved)?.[1];
    if (!other) return this.actions.pan({ x: point.x - last.x, y: point.y - last.y });
    const spread = ({ x, y }: Point): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
    this.actions.pan({ x: (point.x - last.x) / 2, y: (point.y - last.y) / 2 });
    this.actions.zoom(spread(point) / spread(last), {
      x: (point.x + other.x) / 2,
      y: (point.y + other.y) / 2,
    });
  }

  private up(event: PointerEvent, completes: boolean): void {
    const { press } = this;
    this.pointers.delete(event.pointerId);
    this.press = null;
    this.actions.finishBlock(completes);
    if (completes && press && !press.hasMoved && event.button === 0)
      this.actions.click(event.ctrlKey || event.metaKey);
  }

  private wheel(event: WheelEvent): void {
    const { isEmbedded } = this.surface;
    if (isEmbedded && !event.ctrlKey && !event.metaKey)
      return this.surface.flash(`Hold ${zoomKey()} and scroll to zoom`);
    event.preventDefault();
    const [deltaX, deltaY] = [event.deltaX, event.deltaY].map(
      (delta) => delta * WHEEL_UNITS[event.deltaMode],
    );
    const point = this.aim(event);
    if (Math.abs(deltaX) > Math.abs(deltaY)) return this.actions.pan({ x: -deltaX, y: 0 });
    const standsAlone = event.timeStamp - this.lastWheel > NOTCH_GAP_MILLISECONDS && !event.ctrlKey;
    this.lastWheel = event.timeStamp;
    // A trackpad's pinch comes as a wheel with Ctrl, in much smaller steps.
    const isPinch = event.ctrlKey && (!isEmbedded || Math.abs(deltaY) < LEAST_NOTCH);
    const pixels = clamp(Math.abs(deltaY) * (isPinch ? 4 : 1), standsAlone ? LEAST_NOTCH : 0, 300);
    this.actions.zoom(Math.exp(-Math.sign(deltaY) * pixels * ZOOM_PER_PIXEL), point);
  }
}
