varying vec4 shade;
varying vec4 haloShade;
varying vec4 disc;

void main() {
  vec2 inside = clamp(disc.zw - length(disc.xy), 0.0, 1.0);
  gl_FragColor = shade * inside.x + haloShade * (inside.y * (1.0 - shade.a * inside.x));
}
