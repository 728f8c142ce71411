// Presses trails into snow by drawing. Blending keeps the deepest, or takes a batch's fade away.
#include "lib/stamp-quads.wgsl"
#include "lib/press.wgsl"

@fragment
fn fragmentMain(point: StampPoint) -> @location(0) vec4f {
  return vec4f(max(batch.fade, pressure(batch.stamps[point.stamp], floor(point.position.xy))));
}
