// A patch: a rectangle of cells that are all of one size. The lens places its corners.
attribute vec2 corner;
// Its two corners, in cells from the focus and in texels.
attribute vec4 cells;
attribute vec4 texels;
uniform vec2 texelSize;
varying vec2 texel;
varying vec4 cellAndSize;

void main() {
  vec2 size = (throughLens(cells.zw) - throughLens(cells.xy)) / (texels.zw - texels.xy);
  // The inset keeps a pixel on the very edge from reading the cell beyond it.
  vec2 cell = mix(texels.xy, texels.zw, corner) + (1.0 - 2.0 * corner) * 0.07 / size;
  texel = cell * texelSize;
  cellAndSize = vec4(cell, size * pixelRatio);
  shapeGlyph(min(size.x, size.y));
  gl_Position = clipPosition(throughLens(cells.xy * (1.0 - corner) + cells.zw * corner));
}
