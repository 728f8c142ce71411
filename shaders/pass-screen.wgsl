// Goes ahead of the code of a full-screen program, which supplies `pixel`.
#include "lib/screen.wgsl"
#include "lib/pass.wgsl"

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  return pixel(point.uv);
}
