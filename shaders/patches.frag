uniform sampler2D image;
// By pixel on the lens's slopes: its bin across in red, and its bin down in green.
uniform sampler2D bentBins;
varying vec2 origin;
varying vec4 bend;

void main() {
  vec2 texel = origin;
#ifdef BENT_X
  texel.x += bend.z * texture2D(bentBins, bend.xx).r;
#endif
#ifdef BENT_Y
  texel.y += bend.w * texture2D(bentBins, bend.yy).g;
#endif
  gl_FragColor = texture2D(image, texel);
}
