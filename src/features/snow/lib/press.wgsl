#include "stamps.wgsl"
#include "value-noise.wgsl"

// How far a rounded rectangle presses a texel down. As trails.ts writes it, `a`
// has its centre and axis, and `b` its half length and width, the radius around those, and its depth.
fn pressure(stamp: Stamp, texel: vec2f) -> f32 {
  let point = (texel / (batch.texels - 1.0) - 0.5) * batch.terrainSize.xz;
  let offset = point - stamp.a.xy;
  let along = vec2f(dot(offset, stamp.a.zw), offset.x * stamp.a.w - offset.y * stamp.a.z);
  let outside = abs(along) - stamp.b.xy;
  let away = length(max(outside, vec2f(0.0))) + min(max(outside.x, outside.y), 0.0) - stamp.b.z;
  // Its walls crumble and its floor is trodden. The noise belongs to the place, so stamps join up.
  let crumbs = valueNoise(point * 3.1).z;
  let wall = 1.0 - smoothstep(-0.35, 0.8, away / stamp.c.x + crumbs * 0.2);
  let tread = 0.9 + 0.1 * valueNoise(point * 4.3 + 17.0).z;
  return stamp.b.w * wall * wall * tread - stamp.c.w;
}
