// `toneOf`, `deepened` and `opacityOfTone` of src/render/grid/tone.ts.
// A bin's alpha is the logarithm of its density.
uniform sampler2D image;
varying vec2 texel;
varying vec4 lines;
varying vec4 look;

void main() {
  vec4 bin = texture2D(image, texel);
  vec2 logs = bin.a * lines.xy + lines.zw;
  float tone = exp2(min(min(logs.x, logs.y), 0.0)) * min(bin.a * 255.0, 1.0);
  float squared = tone * tone;
  float opacity = tone * look.x / (1.0 + look.w * squared);
  gl_FragColor = vec4(mix(bin.rgb, look.zzz, look.y * squared), opacity);
}
