// Stores the light of spots on snow. Blending keeps the brightest, or takes a batch's fade away.
#include "lib/stamp-quads.wgsl"
#include "../terrain/lib/heights.wgsl"

@group(0) @binding(1) var heights: texture_2d<f32>;

// As exposures.ts writes it, `a` has the light's place and 1 / range², `b` the
// plane equation of its cone, and `c` its colour times its dose.
@fragment
fn fragmentMain(point: StampPoint) -> @location(0) vec4f {
  let stamp = batch.stamps[point.stamp];
  let uv = point.position.xy / batch.texels;
  let offset = stamp.a.xyz - vec3f(uv.x - 0.5, heightAt(heights, uv), uv.y - 0.5) * batch.terrainSize;
  let squared = max(dot(offset, offset), 0.01);
  let toLight = offset * inverseSqrt(squared);
  let slope = smoothAt(heights, uv.yx, 1.0 / batch.texels.yx).yx * batch.terrainSize.y / batch.terrainSize.xz;
  let facing = saturate(dot(toLight, normalize(vec3f(-slope.x, 1.0, -slope.y))));
  let window = saturate(1.0 - squared * squared * stamp.a.w * stamp.a.w);
  let beam = smoothstep(0.0, 1.0, stamp.b.w - dot(toLight, stamp.b.xyz));
  let dose = stamp.c.rgb * (facing * window * window * beam / squared);
  let most = max(max(dose.r, dose.g), max(dose.b, 1e-6));
  let stored = dose * (max(1.0 - exp(-most) - 0.01, 0.0) / most) - stamp.c.w;
  return vec4f(max(stored, vec3f(batch.fade)), 0.0);
}
