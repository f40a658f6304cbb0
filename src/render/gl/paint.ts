import { mat4 } from 'gl-matrix';
import type { Regl } from 'regl';
import type { Task } from '../../core/task';
import { rgbOf } from '../../scene/colours';
import { flattened, type Frame } from '../frame';
import type { CellLayer } from '../grid/layer';
import { roomyRuns } from '../grid/stretches';
import type { Palette } from '../palette';
import { canBend, createCellDiscs, createElbows, createGuideBands } from './bent';
import { createEdgeShapes } from './edges';
import { createInstances } from './instances';
import { createLines } from './lines';
import { createLookup } from './lookup';
import { lazily, lensUniforms, PALETTE_WIDTH, type Uniforms } from './programs';
import { createRects } from './rects';
import { createDiscs, createRibbons } from './shapes';
import { createSprites } from './sprites';
import { createSquares } from './squares';
import { createTexts } from './texts';

/** Returns false if the frame has to be drawn again to be sharp. */
export interface DrawFrame {
  (frame: Frame): boolean;
  /** Each makes a program that such a picture needs, if it is not made yet. */
  makers: Record<ShapeKinds, (() => unknown)[]>;
}

export type ShapeKinds = 'dots in a grid' | 'diagram';

const EMPTY_SECTOR_OPACITY = 0.07;

/** Makes all that a frame is drawn with, in steps. What only some views need waits until it is used. */
export function* createDrawFrame(regl: Regl, canvas: HTMLCanvasElement): Task<DrawFrame> {
  yield 0;
  const drawRects = createRects(regl);
  yield 1 / 5;
  const drawGuideBands = canBend(regl) ? createGuideBands(regl) : null;
  yield 2 / 5;
  const texts = createTexts(regl);
  yield 3 / 5;
  const drawInstances = createInstances(regl);
  yield 4 / 5;
  const squares = yield* createSquares(regl);
  yield 0.9;
  const drawLookup = createLookup(regl);
  const [ribbons, discs, spheres, lines, sprites, elbows, cellDiscs] = [
    lazily(() => createRibbons(regl)),
    lazily(() => createDiscs(regl)),
    lazily(() => createDiscs(regl, true)),
    lazily(() => createLines(regl)),
    lazily(() => createSprites(regl)),
    lazily(() => createElbows(regl)),
    lazily(() => createCellDiscs(regl)),
  ];
  const edgeShapes = createEdgeShapes(texts);
  const paletteTexture = regl.texture({ width: PALETTE_WIDTH, height: 1 });
  let loadedPalette: Palette | undefined;

  const drawLayer = (layer: CellLayer, screen: Uniforms): void => {
    const { palette, grid, glyph, opacity } = layer;
    if (palette !== loadedPalette) {
      const data = new Uint8Array(PALETTE_WIDTH * 4);
      data.set(palette.sectors.flatMap((rgb) => [...rgb, 255]));
      paletteTexture.subimage({ width: PALETTE_WIDTH, height: 1, data });
      loadedPalette = palette;
    }
    const grey = (colour: string): number => rgbOf(colour)[1] / 255;
    const shared = {
      ...screen,
      ...lensUniforms(grid.projection),
      palette: paletteTexture,
      opacity,
      sectorCount: glyph === 'disc' ? 0 : Math.max(1, palette.sectorCount),
      emptySector: [grey(palette.theme.foreground) * EMPTY_SECTOR_OPACITY, EMPTY_SECTOR_OPACITY],
      paperGrey: grey(palette.theme.paper),
    };
    const { projection, xBins, yBins } = grid;
    const roomy = glyph
      ? { x: roomyRuns(projection.x, xBins), y: roomyRuns(projection.y, yBins) }
      : { x: [], y: [] };
    squares.draw(layer, roomy, shared);
    if (roomy.x.length > 0 && roomy.y.length > 0 && !drawInstances(layer, roomy, shared))
      drawLookup(layer, roomy, shared);
  };

  const draw = (given: Frame): boolean => {
    const frame = drawGuideBands ? given : flattened(given);
    const { plot, pixelRatio, palette } = frame;
    const [left, right, top, bottom] = [plot.left, plot.right, plot.top, plot.bottom].map((edge) =>
      Math.round(edge * pixelRatio),
    );
    const [red, green, blue] = rgbOf(palette.theme.paper).map((channel) => channel / 255);
    const screen = {
      screenToClip: mat4.ortho(
        mat4.create(),
        0,
        canvas.width / pixelRatio,
        canvas.height / pixelRatio,
        0,
        -1,
        1,
      ),
      scissor: { x: left, y: canvas.height - bottom, width: right - left, height: bottom - top },
      pixelRatio,
      paper: [red, green, blue],
    };
    // Making a program waits for all that was drawn before, so it is done before anything is drawn.
    if (frame.bent.some(({ nodes }) => nodes.length > 0))
      for (const make of [elbows, cellDiscs, ribbons]) make();
    squares.tiles.startFrame();
    regl.poll();
    regl.clear({ color: [red, green, blue, 1] });
    drawRects(frame.under, screen);
    for (const bent of frame.bent) drawGuideBands!(bent.guideBands, bent.projection, screen);
    if (frame.bands.length > 0) ribbons()(frame.bands, screen);
    for (const bent of frame.bent) {
      if (bent.elbows.length > 0) elbows()(bent.elbows, bent.projection, screen);
      if (bent.absences.length > 0) cellDiscs()(bent.absences, bent.projection, screen);
    }
    if (frame.absences.length > 0) discs()(frame.absences, screen);
    if (frame.spheres.length > 0) spheres()(frame.spheres, screen);
    if (frame.guides.length > 0) lines()(frame.guides, screen);
    for (const layer of frame.layers) drawLayer(layer, screen);
    if (frame.sprites.length > 0) sprites()(frame.sprites, screen);
    if (frame.textures?.length) sprites()(frame.textures, screen);
    if (frame.lines.length > 0) lines()(frame.lines, screen);
    if (frame.wires.length > 0) ribbons()(frame.wires, screen);
    if (frame.discs.length > 0) discs()(frame.discs, screen);
    for (const { nodes, projection } of frame.bent)
      if (nodes.length > 0) cellDiscs()(nodes, projection, screen);
    drawRects(frame.over, screen);
    if (frame.texts.length > 0) texts.draw(frame.texts, frame, screen);

    const { width, height } = canvas;
    const uncut = { ...screen, scissor: { x: 0, y: 0, width, height } };
    const { rows, columns, ticks, leaders } = edgeShapes(frame);
    const outerTexts = frame.margins.texts.concat(rows, columns);
    drawRects(frame.margins.rects.concat(ticks), uncut);
    if (leaders.length > 0) ribbons()(leaders, uncut);
    if (outerTexts.length > 0) texts.draw(outerTexts, frame, uncut);
    // Text cannot be read back from WebGL, so tests find here which names were drawn where.
    Object.assign(canvas, { edgeNames: { rows, columns } });
    return !squares.tiles.isSharpening;
  };
  const makers = {
    'dots in a grid': drawGuideBands ? [elbows, cellDiscs, ribbons] : [ribbons, discs],
    diagram: [ribbons, discs],
  };
  return Object.assign(draw, { makers });
}
