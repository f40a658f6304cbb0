import type { Regl } from 'regl';

/** A WebGL context, which code outside render/ only passes along. */
export type GlContext = Regl;

const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i;

/** Whether WebGL runs on the CPU, where long thin triangles are slower than our own rasteriser. */
export function isSoftwareRenderer({ _gl: gl }: Regl): boolean {
  let name = gl.getParameter(gl.RENDERER) as string;
  // Chrome and Safari give the real name only through this extension. Firefox warns about its use.
  const info = name === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
  if (info) name = gl.getParameter(info.UNMASKED_RENDERER_WEBGL) as string;
  return SOFTWARE_RENDERERS.test(name);
}

/**
 * Whether instanced curves can be added up in 32-bit floats. Half floats will not do: with their
 * 11 bits, a pixel stops getting darker after about two thousand lines.
 */
export function canSumCurves(regl: Regl): boolean {
  return (
    ['angle_instanced_arrays', 'oes_texture_float'].every(regl.hasExtension) &&
    ['WEBGL_color_buffer_float', 'EXT_float_blend'].every((name) => regl._gl.getExtension(name)) &&
    regl.limits.maxVertexTextureUnits > 0
  );
}
