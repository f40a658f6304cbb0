// The records of src/render/gl/shape-table.ts.
// A vertex's step along its shape, its side of it, and the first texel of the shape's record.
attribute vec3 cornerAndTexel;
attribute float tableRow;
uniform sampler2D table;
uniform float tableWidth;

vec4 record(float texel) {
  return texture2D(table, vec2((cornerAndTexel.z + texel + 0.5) / tableWidth, tableRow));
}

// From a packed colour and an opacity.
vec4 premultiplied(vec2 paint) {
  vec3 shifted = floor(paint.x * vec3(1.0 / 65536.0, 1.0 / 256.0, 1.0));
  return vec4((shifted - vec3(0.0, shifted.xy) * 256.0) / 255.0, 1.0) * paint.y;
}
