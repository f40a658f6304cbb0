// A corner of a patch of bins: in cells from the lens's focus, and in the image.
attribute vec4 place;
// The slopes and the intercepts of the tone curve's two lines.
uniform vec4 toneLines;
// The opacity, how far dark tones deepen, and the grey that they deepen towards.
uniform vec3 finish;
varying vec2 texel;
varying vec4 lines;
varying vec3 look;

void main() {
  texel = place.zw;
  // A software renderer reads varyings faster than uniforms.
  lines = toneLines;
  look = finish;
  gl_Position = clipPosition(throughLens(place.xy));
}
