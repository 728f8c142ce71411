// Presses trails into snow, with one layer of workgroups for each stamp.
#include "lib/press.wgsl"

@group(0) @binding(1) var trails: texture_storage_2d<r32float, read_write>;

fn touches(stamp: u32, texel: vec2f) -> bool {
  let texels = texelsOf(batch.stamps[stamp]);
  return all(texel >= texels.xy) && all(texel < texels.zw);
}

@compute @workgroup_size(8, 8)
fn computeMain(@builtin(global_invocation_id) id: vec3u) {
  let texel = texelsOf(batch.stamps[id.z]).xy + vec2f(id.xy);
  if (!touches(id.z, texel)) {
    return;
  }
  // The first stamp that touches a texel does the work of all, so no two threads write to it.
  for (var i = 0u; i < id.z; i++) {
    if (touches(i, texel)) {
      return;
    }
  }
  var pressed = max(textureLoad(trails, vec2u(texel)).r - batch.fade, 0.0);
  for (var i = id.z; i < u32(batch.count); i++) {
    if (touches(i, texel)) {
      pressed = max(pressed, pressure(batch.stamps[i], texel));
    }
  }
  textureStore(trails, vec2u(texel), vec4f(pressed));
}
