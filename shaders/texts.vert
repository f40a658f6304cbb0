// A corner in device pixels, and its place in the atlas.
attribute vec4 place;
attribute vec4 paint;
uniform float pixelRatio;
uniform float atlasSize;
varying vec4 shade;
varying vec2 inner;

void main() {
  shade = paint;
  inner = place.zw / atlasSize;
  gl_Position = clipPosition(place.xy / pixelRatio);
}
