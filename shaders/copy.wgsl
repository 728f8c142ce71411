// Copies a texture to a target of any size.
#include "lib/screen.wgsl"

@group(0) @binding(0) var source: texture_2d<f32>;
@group(0) @binding(1) var trilinear: sampler;

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  return textureSample(source, trilinear, point.uv);
}
