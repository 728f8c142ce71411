#variant CUBE
#include "lib/sky-view.wgsl"
#include "lib/sky-image.wgsl"

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  let direction = skyDirection(point.uv);
  return skyPixel(skyImageAt(direction, length(dpdx(direction))), direction);
}
