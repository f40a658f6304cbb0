// Draws the glyph of each pixel's cell, so the cost follows the pixels.
uniform sampler2D marks;
uniform sampler2D leads;
varying vec2 texel;
varying vec4 cellAndSize;

void main() {
  vec4 mark = texture2D(marks, texel);
  vec3 bytes = floor(mark.rgb * 255.0 + 0.5);
  float sectors = bytes.r + bytes.g * 256.0 + fract(bytes.b * 0.5) * 131072.0;
  vec4 square = texture2D(leads, vec2((bytes.b * 0.5 + 0.25) / PALETTE_WIDTH, 0.5)) * mark.a;
  gl_FragColor = glyph((fract(cellAndSize.xy) - 0.5) * cellAndSize.zw, sectors, mark.a, square);
}
