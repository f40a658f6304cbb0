import * as views from '../../render/diagram/view';
import { type Box, boxAround, type Point } from '../../core/geometry';
import { nextEvent, runInSlices, runToEnd } from '../../core/task';
import { type Network, nodesNamed } from '../../graph/network';
import type { Camera } from '../../render/camera';
import { type BitmapRequest, isHeavy } from '../../render/diagram/bitmap-request';
import {
  type CaptionOrder,
  captionOrderOf,
  pinnedDotsOf,
} from '../../render/diagram/caption-order';
import { diagramFrame, selectedIn } from '../../render/diagram/compose';
import { type DiagramFit, fitBetween, fitOf } from '../../render/diagram/fit';
import { type DiagramHighlight, diagramHighlightOf } from '../../render/diagram/highlight';
import { canMorph, Morph } from '../../render/diagram/morph';
import type { Paints } from '../../render/diagram/paints';
import { dotsInBox, dotTowards, markAt, type Picked } from '../../render/diagram/picking';
import { prepareDiagram } from '../../render/diagram/prepare';
import { nearestStroke } from '../../render/diagram/stroke-picking';
import type { Frame } from '../../render/frame';
import type { Painter } from '../../render/gl/painter';
import type { Palette } from '../../render/palette';
import type { Diagram } from '../../scene/diagram/diagram';
import type { DiagramScene } from '../../scene/scene';
import { cached } from '../cached';
import { AnimationClock, prefersReducedMotion } from '../clock';
import type { Composition, Hit, Picture, Pointing, Shown } from '../picture';
import { namesOf, type SelectionChange } from '../selection';
import type { ViewerState } from '../state';
import type { Surface } from '../surface';
import { emphasisOf } from './emphasis';
import { chosenBy, hitOf, nodesOfDot } from './hits';
import { LinkBitmaps } from './link-bitmaps';

/** Revealing a node comes close enough for about this many dots to be in view. */
const REVEALED_DOTS = 120;
const PREPARING_SLICE_MILLISECONDS = 8;
const NO_CAPTIONS: CaptionOrder = {
  captions: [],
  ofDot: new Map(),
  dots: new Uint32Array(),
  namesakes: [],
};

/** A scene of dots and strokes, flat or with depth. */
export class DiagramPicture implements Picture {
  private aim: Pointing | { dot: number } | null = null;
  private drag: { from: Point; to: Point | null } | null = null;
  private change: { morph: Morph; fit: DiagramFit; clock: AnimationClock } | null = null;
  /** What the last frame showed, from which a change starts. */
  private drawn: { diagram: Diagram; fit: DiagramFit } | null = null;
  private prepared: Morph | null = null;
  private captionsAreDue = false;
  private readonly bitmaps: LinkBitmaps;

  constructor(
    public shown: Shown<DiagramScene>,
    private readonly surface: Surface,
    painter: Pick<Painter, 'context'>,
    onSharper: () => void,
  ) {
    this.bitmaps = new LinkBitmaps(painter, onSharper);
  }

  /** Does the slow parts of showing a scene beforehand, in short tasks. `former` is on screen meanwhile. */
  static async prepare(
    { network, scene: { diagram } }: Shown<DiagramScene>,
    former: Picture | null,
  ): Promise<void> {
    await runInSlices(prepareDiagram(diagram), {}, PREPARING_SLICE_MILLISECONDS);
    await nextEvent();
    captionOrderOf(network, diagram);
    if (!(former instanceof DiagramPicture) || !former.canMorphTo(diagram)) return;
    const pairing = Morph.between(former.drawn!.diagram, diagram);
    former.prepared = await runInSlices(pairing, {}, PREPARING_SLICE_MILLISECONDS);
  }

  get isAnimating(): boolean {
    return this.change !== null || this.captionsAreDue;
  }

  get isSharpening(): boolean {
    return this.bitmaps.isBusy;
  }

  show(next: Shown<DiagramScene>): void {
    const { drawn, prepared } = this;
    const isRelated = this.shown.network.names === next.network.names;
    this.shown = next;
    this.change = this.prepared = null;
    if (drawn && isRelated && this.canMorphTo(this.diagram)) {
      // If marks were still moving, they have moved on since it was prepared.
      const isPrepared = prepared?.from === drawn.diagram && prepared.to === this.diagram;
      const morph = isPrepared ? prepared : runToEnd(Morph.between(drawn.diagram, this.diagram));
      this.change = { fit: drawn.fit, morph, clock: new AnimationClock() };
    }
    if (this.isHeavy(this.diagram)) this.bitmaps.forget();
    else this.bitmaps.release();
    if (this.aim && 'dot' in this.aim) this.aim = null;
  }

  compose(
    state: ViewerState,
    now: number,
    palette: Palette,
    previewed: readonly string[],
  ): Composition {
    const share = this.change?.clock.progressAt(now) ?? 1;
    if (share < 1)
      return { frame: this.movingFrame(state, share, palette), hit: null, clearance: 0 };
    this.change = null;
    const { diagram, fit } = this;
    const { network } = this.shown;
    const view = this.view(state);
    const chosen = this.selectedIn(network, diagram, state.selection, state.block);
    const { paints, selected } = this.emphasisOf(this.shown.scene, palette, chosen);
    const request = this.requestFor(view, paints, devicePixelRatio, selected);
    const base = this.isHeavy(diagram) ? this.bitmaps.all(request, state.linkRenderer) : null;
    const picked = this.picked(state);
    const hovered = picked
      ? this.litBy(network, diagram, picked.kind, picked.index)
      : this.previewedIn(network, diagram, previewed);
    // The first frame compiles shaders. Captions wait for the second, to keep both short.
    this.captionsAreDue = this.drawn === null;
    this.drawn = { diagram, fit };
    const frame = diagramFrame({
      ...request,
      hovered,
      names: network.names,
      order: this.captionsAreDue ? NO_CAPTIONS : captionOrderOf(network, diagram),
      pinned: this.pinnedDotsOf(network, diagram, state.pinned, state.selection),
      sprites: base && [...base, ...this.bitmaps.overlay(hovered, palette.theme.accent)],
      marquee: this.marquee,
    });
    return { frame, hit: this.hit(state), clearance: 0 };
  }

  aimAt(pointing: Pointing | null): void {
    this.aim = pointing;
  }

  hit(state: ViewerState): Hit | null {
    const picked = this.picked(state);
    return picked && hitOf(this.diagram, picked, this.aimedPoint(state)!);
  }

  step(state: ViewerState, by: Point): Camera | null {
    const view = this.view(state);
    const from = this.aimedPoint(state);
    const dot = dotTowards(view, from ?? this.middle, from && by);
    if (dot < 0) return null;
    this.aim = { dot };
    if (views.isDotInView(view, dot)) return null;
    const move = { from: views.pixelOfDot(view, dot), to: this.middle };
    return views.movedCamera(this.fit, view.size, state.camera, move);
  }

  confined(camera: Camera): Camera {
    return views.confined(this.fit, camera);
  }

  zoomed(state: ViewerState, factor: number, point?: Point): Camera {
    const from = point ?? this.aimedPoint(state) ?? this.middle;
    return views.movedCamera(this.fit, this.surface.size, state.camera, { from, factor });
  }

  panned({ camera }: ViewerState, by: Point): Camera {
    return views.movedCamera(this.fit, this.surface.size, camera, { from: { x: 0, y: 0 }, to: by });
  }

  revealing(state: ViewerState, nodes: number[]): Camera | null {
    const { diagram } = this;
    const view = this.view(state);
    const wanted = new Set(nodes);
    const dots = [...diagram.dots.nodes.keys()];
    const own = dots.filter((dot) => wanted.has(diagram.dots.nodes[dot]));
    const found =
      own.length > 0
        ? own
        : dots.filter((dot) => nodesOfDot(diagram, dot).some((node) => wanted.has(node)));
    if (found.length === 0) return null;
    const box = boxAround(found.map((dot) => views.pixelOfDot(view, dot)));
    const closest = Math.min(6, Math.sqrt(dots.length / REVEALED_DOTS));
    return views.cameraAround(this.fit, view.size, state.camera, box, closest);
  }

  anchorBlock(_state: ViewerState, point: Point): void {
    this.drag = { from: point, to: null };
  }

  stretchBlock(_state: ViewerState, point: Point): void {
    if (this.drag) this.drag.to = point;
  }

  finishBlock(state: ViewerState): SelectionChange | null {
    const { marquee, diagram } = this;
    this.drag = null;
    if (!marquee) return null;
    const nodes = dotsInBox(this.view(state), marquee).flatMap((dot) => nodesOfDot(diagram, dot));
    return { selection: namesOf(this.shown.network, new Set(nodes)) };
  }

  destroy(): void {
    this.bitmaps.release();
  }

  private get diagram(): Diagram {
    return this.shown.scene.diagram;
  }

  private get fit(): DiagramFit {
    return this.fitOf(this.diagram, this.surface.size);
  }

  private get middle(): Point {
    return { x: this.surface.size.width / 2, y: this.surface.size.height / 2 };
  }

  private get marquee(): Box | null {
    return this.drag?.to ? boxAround([this.drag.from, this.drag.to]) : null;
  }

  private canMorphTo(diagram: Diagram): boolean {
    return this.drawn !== null && !prefersReducedMotion() && canMorph(this.drawn.diagram, diagram);
  }

  private view({ camera }: ViewerState): views.DiagramView {
    return this.viewOf(this.diagram, this.fit, this.surface.size, camera);
  }

  private aimedPoint(state: ViewerState): Point | null {
    const { aim } = this;
    return aim && ('dot' in aim ? views.pixelOfDot(this.view(state), aim.dot) : aim.pointer);
  }

  /** While marks move, or a bitmap stands in, what will be at the pointer is not what is there now. */
  private picked(state: ViewerState): Picked | null {
    const { aim } = this;
    if (!aim || this.change || this.marquee) return null;
    if ('dot' in aim) return { kind: 'dot', index: aim.dot };
    const strokes = this.isHeavy(this.diagram) ? this.bitmaps.sharp : 'lines';
    return this.markAt(this.view(state), aim.pointer, strokes);
  }

  private movingFrame(state: ViewerState, share: number, palette: Palette): Frame {
    const { morph, fit: formerFit } = this.change!;
    const { network } = this.shown;
    const { diagram, paints } = morph.at(share, palette);
    const fit = fitBetween(formerFit, this.fit, share);
    this.drawn = { diagram, fit };
    const request = {
      view: views.viewOf(diagram, fit, this.surface.size, state.camera),
      paints,
      pixelRatio: devicePixelRatio,
      selected: selectedIn(network, diagram, state.selection, state.block),
    };
    const sample = { ...request, gain: morph.gain };
    return diagramFrame({
      ...request,
      hovered: null,
      names: network.names,
      order: { ...captionOrderOf(network, this.diagram), captions: diagram.captions },
      pinned: this.pinnedDotsOf(network, this.diagram, state.pinned, state.selection),
      sprites: this.isHeavy(this.diagram)
        ? this.bitmaps.all(sample, state.linkRenderer, true)
        : null,
    });
  }

  private readonly fitOf = cached(fitOf);
  private readonly viewOf = cached(views.viewOf);
  private readonly isHeavy = cached(isHeavy);
  private readonly emphasisOf = cached(emphasisOf);
  private readonly selectedIn = cached(selectedIn);
  private readonly pinnedDotsOf = cached(pinnedDotsOf);

  private readonly requestFor = cached(
    (
      view: views.DiagramView,
      paints: Paints,
      pixelRatio: number,
      selected: DiagramHighlight | null,
    ) => ({
      view,
      paints,
      pixelRatio,
      selected,
    }),
  );

  private readonly litBy = cached(
    ({ names }: Network, diagram: Diagram, kind: Picked['kind'], index: number) =>
      diagramHighlightOf(diagram, names.length, chosenBy(diagram, { kind, index })),
  );

  private readonly previewedIn = cached(
    (network: Network, diagram: Diagram, names: readonly string[]) =>
      names.length === 0
        ? null
        : diagramHighlightOf(diagram, network.names.length, { nodes: nodesNamed(network, names) }),
  );

  private readonly markAt = cached(
    (view: views.DiagramView, at: Point, strokes: BitmapRequest | 'lines' | null) =>
      markAt(view, at, (reach) =>
        strokes === 'lines' ? nearestStroke(view, at, reach) : this.bitmaps.strokeAt(at, reach),
      ),
  );
}
