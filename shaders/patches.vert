// A corner of a patch of bins: in device pixels, and in the image.
attribute vec4 place;
// How far a full byte of the lens's table leads through the image.
attribute vec2 reach;
uniform float pixelRatio;
varying vec2 origin;
varying vec4 bend;

void main() {
  origin = place.zw;
  bend = vec4(place.xy / BENT_PIXELS, reach);
  gl_Position = clipPosition(place.xy / pixelRatio);
}
