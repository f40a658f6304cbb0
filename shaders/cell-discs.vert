// A record has a point in cells and a shift in pixels, and then a paint, the radius and the halo.
uniform float pixelRatio;
uniform vec3 paper;
varying vec4 shade;
varying vec4 haloShade;
// The offset from the middle, and where the disc and its halo have faded out, in device pixels.
varying vec4 disc;

void main() {
  vec4 place = record(0.0);
  vec4 look = record(1.0);
  vec2 reaches = vec2(look.z, look.z + look.w) * pixelRatio + 0.5;
  vec2 offset = (cornerAndTexel.xy * 2.0 - 1.0) * reaches.y;
  disc = vec4(offset, reaches);
  shade = premultiplied(look.xy);
  haloShade = look.w > 0.0 ? vec4(paper, 1.0) * look.y : vec4(0.0);
  gl_Position = clipPosition(throughLens(place.xy) + place.zw + offset / pixelRatio);
}
