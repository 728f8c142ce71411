// A full-screen program of a render pass. The code that includes it supplies `pixel`.
#include "../lib/screen.wgsl"
#include "../lib/pass.wgsl"

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  return pixel(point.uv);
}
