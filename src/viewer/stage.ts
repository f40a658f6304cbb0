import { AtRest } from '../core/at-rest';
import type { Point, Size } from '../core/geometry';
import { runInSlices } from '../core/task';
import { namesakesOf } from '../graph/namesakes';
import type { Network } from '../graph/network';
import { Painter } from '../render/gl/painter';
import { colourOptionsIn, paletteOf } from '../render/palette';
import { themeOf } from '../scene/colours';
import { BorrowedPainter } from './borrowed-painter';
import { cached } from './cached';
import type { DiagramPicture } from './diagram/picture';
import { GridPicture } from './grid/picture';
import type { Hit, Picture, Shown } from './picture';
import type { ViewerState } from './state';
import type { Surface } from './surface';
import { Tooltip } from './tooltip';

const TOOLTIP_CLEARANCE = 14;
const SLICE_MILLISECONDS = 2;
const ZOOM_REST_MILLISECONDS = 150;
const SLOW_COMPOSITION_MILLISECONDS = 25;

interface Hooks {
  onContextChange(): void;
  onSharper(): void;
  onError(error: unknown): void;
  onMinimapPoint(share: Point): void;
}

/** Turns the scene, the state and the pointer into what is on the surface. */
export class Stage {
  shown: Shown | null = null;
  /** Null while a message stands in for it. */
  picture: Picture | null = null;
  /** Names that a panel lights for a moment. */
  previewed: readonly string[] = [];
  /** The relation type that the legend points at, or −1. */
  pointedType = -1;
  hovered: Hit | null = null;
  private labelled: Network | null = null;
  private labelsAreDue = false;
  private composed: Network | null = null;
  private diagramPicture: typeof DiagramPicture | null = null;
  /** The picture is in sight, and waits for a context. */
  private isWaiting = false;
  private drawnState: ViewerState | null = null;
  private noWebGl: Error | null = null;
  private readonly painter: Painter | BorrowedPainter;
  private readonly tooltip = new Tooltip();
  private lastZoom = 1;
  /** The frames that have changed the zoom since it last rested. */
  private zoomFrames = 0;
  private readonly zoomRest = new AtRest(ZOOM_REST_MILLISECONDS, () => {
    if (this.isZooming) this.hooks.onSharper();
    this.zoomFrames = 0;
  });

  constructor(
    private readonly surface: Surface,
    private readonly hooks: Hooks,
  ) {
    this.painter = surface.isEmbedded
      ? new BorrowedPainter(surface, hooks.onContextChange)
      : new Painter(surface.canvas, hooks.onContextChange);
    surface.root.append(this.tooltip.element);
  }

  get isAnimating(): boolean {
    return (
      this.picture !== null &&
      !this.isResting &&
      (this.isWaiting || this.picture.isAnimating || this.labelsAreDue || !this.painter.isSharp)
    );
  }

  get isSharpening(): boolean {
    return !this.isResting && (this.isZooming || Boolean(this.picture?.isSharpening));
  }

  /** Meanwhile the tooltip stays away from what is being zoomed to. */
  private get isZooming(): boolean {
    return this.zoomFrames > 2;
  }

  /** An embedded viewer that is out of sight, or has no WebGL, keeps its scene and draws nothing. */
  private get isResting(): boolean {
    return Boolean(this.surface.visibility?.isOutOfSight || this.noWebGl);
  }

  /** Does in short steps what would make a first frame long. The code for diagrams is loaded with the first one. */
  async prepareFor({ network, scene }: Shown): Promise<void> {
    if (scene.kind === 'message') return;
    namesakesOf(network);
    const kinds =
      scene.kind === 'diagram' ? 'diagram' : scene.overlay.dots ? 'dots in a grid' : null;
    if (this.painter instanceof Painter)
      await runInSlices(this.painter.prepare(kinds), {}, SLICE_MILLISECONDS);
    if (scene.kind !== 'diagram') return;
    this.diagramPicture = (await import('./diagram/picture')).DiagramPicture;
    await this.diagramPicture.prepare({ network, scene }, this.picture);
  }

  show(next: Shown, atOnce: boolean): void {
    const { picture, surface, hooks } = this;
    const { network, scene } = (this.shown = next);
    if (this.painter instanceof BorrowedPainter) this.painter.forgetFrame();
    if (picture?.shown.scene.kind === scene.kind)
      return picture.show(next, atOnce || this.isResting);
    picture?.destroy();
    if (scene.kind === 'message') this.picture = null;
    else if (scene.kind === 'grid')
      this.picture = new GridPicture({ network, scene }, surface, hooks.onMinimapPoint);
    else
      this.picture = new this.diagramPicture!(
        { network, scene },
        surface,
        this.painter,
        hooks.onSharper,
      );
  }

  /** False if nothing was drawn, because the context is lost or the drawing is left to the next frame. */
  draw(state: ViewerState, now: number): boolean {
    const { picture, surface } = this;
    const dark = state.theme === 'auto' ? surface.prefersDark : state.theme === 'dark';
    this.applyTheme(dark);
    const canDraw = !(this.painter instanceof BorrowedPainter) || this.borrow(this.painter, state);
    const message = this.shown?.scene.kind === 'message' ? this.shown.scene.message : '';
    surface.say(this.noWebGl?.message ?? message);
    surface.canvas.style.opacity = picture ? '' : '0';
    if (!picture || !canDraw) {
      this.hovered = null;
      this.tooltip.hide();
      return true;
    }
    const { network, scene } = picture.shown;
    const pointed = scene.sectorOfType?.[this.pointedType] ?? -1;
    const look = { dark, colourBlind: state.colourBlind, pointed, ...colourOptionsIn(state) };
    const heatMap = scene.kind === 'grid' && scene.cellsShow === 'weight' ? scene.density : null;
    const palette = this.paletteFor(
      heatMap,
      JSON.stringify([scene.sectors, scene.extraLeads, look]),
    );
    const start = performance.now();
    const { frame, hit, clearance } = picture.compose(state, now, palette, this.previewed);

    // A network's first frame runs cold code beside a busy worker. To keep each frame short, its names
    // wait for the next, and so does all the drawing if composing took long.
    this.labelsAreDue = this.labelled !== network;
    const isFirst = this.composed !== network;
    this.composed = network;
    if (isFirst && performance.now() - start > SLOW_COMPOSITION_MILLISECONDS) return false;
    this.labelled = network;
    this.fitSurface(surface.size, devicePixelRatio);
    const isDrawn = this.painter.draw(
      this.labelsAreDue
        ? { ...frame, texts: [], edges: { ...frame.edges, rows: [], columns: [] } }
        : frame,
    );

    this.hovered = hit && (hit.topic || hit.sources.length + hit.targets.length > 0) ? hit : null;
    if (this.hovered && state.camera.zoom !== this.lastZoom) {
      this.zoomFrames++;
      this.zoomRest.putOff();
    }
    this.lastZoom = state.camera.zoom;
    if (this.hovered && !this.isZooming) {
      this.tooltip.describe(picture.shown, this.hovered, state, palette);
      this.tooltip.place(this.hovered.at, TOOLTIP_CLEARANCE + clearance, surface.size);
    } else this.tooltip.hide();
    return isDrawn;
  }

  destroy(): void {
    this.painter.destroy();
    this.tooltip.destroy();
    this.zoomRest.cancel();
    this.picture?.destroy();
    this.shown = this.picture = this.labelled = this.composed = null;
  }

  /** Takes or returns an embedded viewer's context, and says whether there is one to draw with. */
  private borrow(painter: BorrowedPainter, state: ViewerState): boolean {
    if (state !== this.drawnState) painter.forgetFrame();
    this.drawnState = state;
    if (this.isResting || !this.picture) {
      painter.giveBack();
      return false;
    }
    try {
      this.isWaiting = !painter.borrow();
      return !this.isWaiting;
    } catch (error) {
      this.noWebGl = error as Error;
      this.hooks.onError(error);
      return false;
    }
  }

  private readonly fitSurface = cached((_size: Size, pixelRatio: number) =>
    this.surface.fit(pixelRatio),
  );

  private readonly applyTheme = cached((dark: boolean) =>
    this.surface.applyTheme(themeOf({ dark, colourBlind: false })),
  );

  private readonly paletteFor = cached((_heatMap: unknown, key: string) =>
    paletteOf(this.picture!.shown.scene, JSON.parse(key).at(-1)),
  );
}
