// `elbowRibbon` of src/render/grid/bent.ts. A record is some steps of an elbow: its pivot, the first
// step and the number of all; the radii of both edges; and a paint, with 1 for a thin line.
uniform float pixelRatio;
varying vec4 shade;
varying vec2 inner;

// The built-in sine may be off by 1 in 2,000, which would part a large elbow from its bands.
vec2 sine(vec2 x) {
  vec2 s = x * x;
  return x * (1.0 - s / 6.0 * (1.0 - s / 20.0 * (1.0 - s / 42.0 * (1.0 - s / 72.0 * (1.0 - s / 110.0)))));
}

void main() {
  vec4 place = record(0.0);
  vec4 radii = record(1.0);
  vec4 look = record(2.0);
  float share = min((place.z + cornerAndTexel.x) / max(place.w, 1.0), 1.0);
  vec2 direction = sine(1.57079633 * vec2(share - 1.0, share));
  vec2 from = throughLens(place.xy + radii.xy * direction);
  // A thin line has no other edge, so its second point lies a little further along it.
  vec2 ahead = look.z * 0.01 * vec2(direction.y, -direction.x);
  vec2 across = throughLens(place.xy + radii.zw * (direction + ahead)) - from;
  if (look.z > 0.5) {
    across = vec2(-across.y, across.x) / (max(length(across), 1e-6) * pixelRatio);
    from -= across * 0.5;
  }
  // Each edge moves out by half a device pixel, over which the fragment shader fades it.
  float side = cornerAndTexel.y;
  float width = length(across) * pixelRatio;
  inner = vec2(side, 1.0 - side) * (width + 1.0);
  shade = premultiplied(look.xy);
  gl_Position = clipPosition(from + across * (side + (side - 0.5) / max(width, 0.01)));
}
