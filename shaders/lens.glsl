// `toPixel` of src/render/grid/lens.ts, for both axes at once, with cells counted from the focus.
// In each vec4, xy is the side before the focus and zw the side after it.
uniform vec2 focusPixel;
uniform vec2 focusSize;
uniform vec2 baseSize;
uniform vec4 plateaus;
uniform vec4 rims;
uniform vec4 decays;

vec2 throughLens(vec2 cells) {
  vec2 side = step(0.0, cells);
  vec2 plateau = mix(plateaus.xy, plateaus.zw, side);
  vec2 rim = mix(rims.xy, rims.zw, side);
  vec2 decay = mix(decays.xy, decays.zw, side);
  vec2 unbent = abs(cells) * focusSize;
  vec2 unbentRim = plateau + (exp(decay * (rim - plateau)) - 1.0) / decay;
  vec2 onSlope = log(1.0 + decay * (clamp(unbent, plateau, unbentRim) - plateau)) / decay;
  vec2 outside = max(unbent - unbentRim, 0.0) * baseSize / focusSize;
  return focusPixel + (2.0 * side - 1.0) * (min(unbent, plateau) + onSlope + outside);
}
