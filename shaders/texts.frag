uniform sampler2D atlas;
varying vec4 shade;
varying vec2 inner;

void main() {
  vec4 texel = texture2D(atlas, inner);
  gl_FragColor = shade * vec4(texel.rgb * texel.a, texel.a);
}
