// `bandRect` of src/render/grid/guides.ts. A record has two corners in cells, and then a paint, a fit, and 1 for a row.
uniform float pixelRatio;
uniform float gapShare;
uniform float thinnest;
varying vec4 shade;

void main() {
  vec4 cells = record(0.0);
  vec4 look = record(1.0);
  vec2 from = throughLens(cells.xy);
  vec2 to = throughLens(cells.zw);
  bool isRow = look.w > 0.5;
  vec2 sides = isRow ? vec2(from.y, to.y) : vec2(from.x, to.x);
  float width = sides.y - sides.x;
  if (look.z == APART) {
    float gap = max(1.0, floor(width * gapShare * pixelRatio + 0.5)) / pixelRatio;
    sides += vec2(0.5, -0.5) * gap;
  } else if (look.z == WIDENED) {
    sides += vec2(-0.5, 0.5) * max(0.0, thinnest - width);
  } else if (look.z == HAIRLINE) {
    // An edge often falls right between two pixels, where rounding must not choose by chance.
    sides = (floor(sides.x * pixelRatio + 0.002) + vec2(0.0, 1.0)) / pixelRatio;
  }
  vec2 corner = cornerAndTexel.xy;
  vec2 pixel = vec2(corner.x > 0.5 ? to.x : from.x, corner.y > 0.5 ? to.y : from.y);
  if (isRow) pixel.y = mix(sides.x, sides.y, corner.y);
  else pixel.x = mix(sides.x, sides.y, corner.x);
  shade = premultiplied(look.xy);
  // A band may run on for millions of pixels, which clipping would not survive exactly.
  gl_Position = clamp(clipPosition(pixel), -1.0, 1.0);
}
