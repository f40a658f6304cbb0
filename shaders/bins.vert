// A corner of a patch of bins: in cells from the lens's focus, and in the image.
attribute vec4 place;
// The slopes and the intercepts of the tone curve's two lines.
uniform vec4 toneLines;
// The slope of the opacity, how far dark tones deepen, the grey that they deepen towards, and their gain.
uniform vec4 finish;
varying vec2 texel;
varying vec4 lines;
varying vec4 look;

void main() {
  texel = place.zw;
  // A software renderer reads varyings faster than uniforms.
  lines = toneLines;
  look = finish;
  gl_Position = clipPosition(throughLens(place.xy));
}
