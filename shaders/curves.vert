// An instance is one cubic curve, and each of its straight pieces is a parallelogram. The steps
// follow ProjectedStroke, Polyline and Density in src/render, which draw the same on the CPU.

// The piece's number, 0 or 1 for its start or end, and -1 or 1 for its side.
attribute vec3 corner;
// The start and the first handle; the second handle and the end. All in the diagram's units.
attribute vec4 start;
attribute vec4 end;
// The dots at whose rims it stops: x, y, the radius (0 for none), and the largest radius in pixels.
attribute vec4 fromDot;
attribute vec4 toDot;
// The pen, and the arrow's head: 0 for none, 1 for one, and 2 for one on a single straight piece.
attribute vec2 penAndHead;
attribute float layer;

uniform float drawnLayer;
// Two texels for each pen: its colour and opacity; its width, 1 if it is curved, and its head's length.
uniform sampler2D pens;
uniform vec2 pensSize;
// From the diagram's units to CSS pixels, and from those to the target's.
uniform float scale;
uniform vec2 offset;
uniform float targetScale;
uniform vec2 targetSize;
// How many pieces each instance has vertices for.
uniform float mostPieces;

varying vec4 paint;
// In the target's pixels along the piece's shorter axis: the distance from its middle, and its breadth.
varying vec2 across;
// 1 for a line that is faint and thin.
varying float isFaint;

// Moves the end `a` back along the curve, together with the handles that it passes.
void shorten(inout vec2 a, inout vec2 b, inout vec2 c, vec2 d, float by) {
  bool passesB = distance(a, b) <= by;
  bool passesC = passesB && distance(a, c) <= by;
  vec2 beyond = passesC ? d : passesB ? c : b;
  a = mix(a, beyond, clamp(by / max(distance(a, beyond), 1e-6), 0.0, 0.95));
  if (passesB) b = a;
  if (passesC) c = a;
}

void leaveDot(inout vec2 a, inout vec2 b, inout vec2 c, vec2 d, vec4 disc, float gap) {
  if (disc.z == 0.0) return;
  float radius = min(max(disc.z * scale, SMALLEST_DOT_RADIUS), disc.w);
  float inside = distance(a, disc.xy * scale + offset);
  if (inside < radius) shorten(a, b, c, d, radius + gap - inside);
}

vec4 penTexel(float index) {
  float row = floor(index / pensSize.x);
  return texture2D(pens, (vec2(index - row * pensSize.x, row) + 0.5) / pensSize);
}

void main() {
  // What is not drawn collapses to a point outside the target.
  gl_Position = vec4(2.0, 2.0, 0.0, 1.0);
  paint = penTexel(2.0 * penAndHead.x);
  across = vec2(0.0);
  isFaint = 0.0;
  if (layer != drawnLayer) return;
  vec4 pen = penTexel(2.0 * penAndHead.x + 1.0);

  vec2 p0 = start.xy * scale + offset;
  vec2 p1 = start.zw * scale + offset;
  vec2 p2 = end.xy * scale + offset;
  vec2 p3 = end.zw * scale + offset;
  leaveDot(p0, p1, p2, p3, fromDot, 0.0);
  leaveDot(p3, p2, p1, p0, toDot, 0.5);
  if (penAndHead.y > 0.0) {
    shorten(p3, p2, p1, p0, penAndHead.y > 1.0 ? min(pen.z, distance(p0, p3) / 2.0) : pen.z);
  }

  vec2 firstBend = p0 - 2.0 * p1 + p2;
  vec2 secondBend = p1 - 2.0 * p2 + p3;
  float bend = pen.y * max(length(firstBend), length(secondBend));
  float pieces = clamp(ceil(sqrt(0.75 * bend / CURVE_TOLERANCE)), 1.0, mostPieces);
  if (corner.x >= pieces) return;
  vec2 t = vec2(corner.x, corner.x + 1.0) / pieces;
  vec4 ends = p0.xyxy + t.xxyy * (3.0 * (p1 - p0).xyxy + t.xxyy * (3.0 * firstBend.xyxy + t.xxyy * (secondBend - firstBend).xyxy));
  ends *= targetScale;

  vec2 run = abs(ends.zw - ends.xy);
  float longer = max(run.x, run.y);
  if (longer == 0.0) return;
  float width = pen.x * targetScale;
  float breadth = width * length(run) / longer;
  // Half a pixel more on each side reaches the middle of every pixel that the line touches.
  float reach = corner.z * (max(1.0, breadth) + 1.0) / 2.0;
  across = vec2(reach, breadth);
  isFaint = float(width <= 1.0 && paint.a * min(1.0, breadth) < FAINT_OPACITY);
  vec2 pixel = (corner.y > 0.0 ? ends.zw : ends.xy) + (run.x < run.y ? vec2(reach, 0.0) : vec2(0.0, reach));
  gl_Position = vec4(pixel / targetSize * 2.0 - 1.0, 0.0, 1.0);
}
