// Turns summed optical depth into premultiplied colour, by `shownDepth` in tone-curve.ts.
uniform sampler2D sums;
uniform vec2 targetSize;
uniform float gain;
uniform float median;
uniform float pivot;
uniform float power;
uniform float strength;

void main() {
  vec4 sum = texture2D(sums, gl_FragCoord.xy / targetSize);
  if (sum.a <= 0.0) discard;
  float depth = sum.a * gain;
  float shown = min(depth, max(FAINTEST_DEPTH, pivot * pow(depth / median, power)));
  gl_FragColor = vec4(sum.rgb / sum.a, 1.0) * strength * (1.0 - exp(-shown));
}
