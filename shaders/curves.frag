// Adds a line's optical depth to a float target, as Density does on the CPU.
varying vec4 paint;
varying vec2 across;
varying float isFaint;

// Close to -ln(1 - alpha), but finite at 1.
float depthOf(float alpha) {
  return alpha * (1.0 + alpha * (0.5 + 1.5 * alpha * alpha));
}

void main() {
  float away = abs(across.x);
  float breadth = across.y;
  // A hairline is a pixel broad and paler, which keeps it from breaking into dashes.
  float cover = clamp((max(1.0, breadth) + 1.0) / 2.0 - away, 0.0, 1.0);
  float depth = isFaint > 0.5
    ? depthOf(paint.a * breadth) * max(0.0, 1.0 - away)
    : depthOf(paint.a * min(1.0, breadth) * cover);
  gl_FragColor = vec4(paint.rgb * depth, depth);
}
