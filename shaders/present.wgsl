// Copies the finished picture to the canvas, each of its pixels as a crisp square.
#include "lib/screen.wgsl"
#include "lib/pass.wgsl"

@group(0) @binding(7) var picture: texture_2d<f32>;

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  return textureLoad(picture, vec2u(point.position.xy / frame.pixelSize), 0);
}
