attribute vec2 corner;
// The slopes and the intercepts of the tone curve's two lines.
uniform vec4 toneLines;
// The slope of the opacity, how far dark tones deepen, the grey that they deepen towards, and their gain.
uniform vec4 finish;
varying vec2 texel;
varying vec4 lines;
varying vec4 look;

void main() {
  texel = corner;
  // A software renderer reads varyings faster than uniforms.
  lines = toneLines;
  look = finish;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
