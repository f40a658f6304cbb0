import type { Regl } from 'regl';
import bandVert from '../../../shaders/bands.vert?raw';
import discFrag from '../../../shaders/cell-discs.frag?raw';
import discVert from '../../../shaders/cell-discs.vert?raw';
import elbowVert from '../../../shaders/elbows.vert?raw';
import rectFrag from '../../../shaders/rects.frag?raw';
import ribbonFrag from '../../../shaders/ribbons.frag?raw';
import { rgbOf } from '../../scene/colours';
import type { CellDisc, Elbow } from '../grid/bent';
import { BAND_FITS, BAND_SHARE, type GuideBand, THINNEST_BAND } from '../grid/guides';
import type { Projection } from '../grid/projection';
import { INSTANCE_EXTENSIONS } from './instances';
import { lensUniforms, type Uniforms } from './programs';
import { ShapeTable } from './shape-table';

/** An elbow takes a record for every so many of its steps. */
const STEPS_PER_RECORD = 4;

type DrawBent<Shape> = (shapes: Shape[], projection: Projection, screen: Uniforms) => void;

export function canBend(regl: Regl): boolean {
  return INSTANCE_EXTENSIONS.every(regl.hasExtension) && regl.limits.maxVertexTextureUnits > 0;
}

/** Cells are written as seen from the focus, since single precision is too coarse for a million rows. */
function drawerOf<Shape>(
  table: ShapeTable,
  write: (shape: Shape, focusX: number, focusY: number) => void,
  constants: Uniforms = {},
): DrawBent<Shape> {
  return (shapes, projection, screen) =>
    table.draw({ ...screen, ...lensUniforms(projection), ...constants }, () => {
      for (const shape of shapes) write(shape, projection.x.lens.cell, projection.y.lens.cell);
    });
}

export function createGuideBands(regl: Regl): DrawBent<GuideBand> {
  const fits = Object.entries(BAND_FITS).map(
    ([name, fit]) => `#define ${name.toUpperCase()} ${fit}.0\n`,
  );
  const table = new ShapeTable(regl, {
    vert: fits.join('') + bandVert,
    frag: rectFrag,
    texels: 2,
    quads: 1,
  });
  const write = (band: GuideBand, x: number, y: number): void => {
    const { isRow, first, end, from, to } = band;
    if (isRow) table.add(from - x, first - y, to - x, end - y);
    else table.add(first - x, from - y, end - x, to - y);
    table.add(packed(band.colour), band.opacity, band.fit, isRow ? 1 : 0);
  };
  return drawerOf(table, write, { gapShare: 1 - BAND_SHARE, thinnest: THINNEST_BAND });
}

export function createElbows(regl: Regl): DrawBent<Elbow> {
  const table = new ShapeTable(regl, {
    vert: elbowVert,
    frag: ribbonFrag,
    texels: 3,
    quads: STEPS_PER_RECORD,
  });
  return drawerOf(table, ({ pivot, inner, outer, steps, colour, opacity }, x, y) => {
    for (let step = 0; step < steps; step += STEPS_PER_RECORD) {
      table.add(pivot.x - x, pivot.y - y, step, steps);
      table.add(inner.x, inner.y, (outer ?? inner).x, (outer ?? inner).y);
      table.add(packed(colour), opacity, outer ? 0 : 1, 0);
    }
  });
}

export function createCellDiscs(regl: Regl): DrawBent<CellDisc> {
  const table = new ShapeTable(regl, { vert: discVert, frag: discFrag, texels: 2, quads: 1 });
  return drawerOf(table, (disc, x, y) => {
    table.add(disc.column - x, disc.row - y, disc.shiftX, disc.shiftY);
    table.add(packed(disc.colour), disc.opacity, disc.radius, disc.halo);
  });
}

const packedColours = new Map<string, number>();

/** Three bytes, which a float holds exactly. */
function packed(colour: string): number {
  let number = packedColours.get(colour);
  if (number === undefined) {
    const [red, green, blue] = rgbOf(colour);
    packedColours.set(colour, (number = (red << 16) | (green << 8) | blue));
  }
  return number;
}
