// Covers each stamp's texels with two triangles.
#include "stamps.wgsl"

struct StampPoint {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) stamp: u32,
}

@vertex
fn vertexMain(@builtin(vertex_index) index: u32) -> StampPoint {
  let corner = index % 3u + (index / 3u) % 2u;
  let texels = texelsOf(batch.stamps[index / 6u]);
  let uv = mix(texels.xy, texels.zw, vec2f(f32(corner & 1u), f32(corner >> 1u))) / batch.texels;
  return StampPoint(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0), index / 6u);
}
