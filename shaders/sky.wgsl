#include "lib/sky-view.wgsl"
#include "lib/procedural-sky.wgsl"

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  let direction = skyDirection(point.uv);
  let away = distance(direction, frame.suns[0].xyz);
  let disc = 1.0 - smoothstep(0.016, 0.022, away);
  let glow = 0.16 * exp(-14.0 * away) + 0.04 * exp(-3.0 * away);
  let sun = frame.suns[1].rgb * (disc * 4.0 + glow) * smoothstep(-0.03, 0.0, direction.y);
  return skyPixel(skyColor(direction.y, 0.03) + sun, direction);
}
