// Gathers the depth of every SAMPLE_STEP-th pixel, counted row by row, four to a texel.
uniform sampler2D sums;
uniform vec2 targetSize;
uniform float samplesWidth;

float depthOfSample(float index) {
  float pixel = index * SAMPLE_STEP;
  float row = floor((pixel + 0.5) / targetSize.x);
  if (row >= targetSize.y) return 0.0;
  return texture2D(sums, (vec2(pixel - row * targetSize.x, row) + 0.5) / targetSize).a;
}

void main() {
  float first = 4.0 * (floor(gl_FragCoord.y) * samplesWidth + floor(gl_FragCoord.x));
  gl_FragColor = vec4(
    depthOfSample(first),
    depthOfSample(first + 1.0),
    depthOfSample(first + 2.0),
    depthOfSample(first + 3.0)
  );
}
