#include "frame.wgsl"
#include "screen.wgsl"

fn skyDirection(uv: vec2f) -> vec3f {
  // Parallel rays would show one colour, so an orthographic view gets the sky of a normal lens.
  let lens = select(1.0, 0.5 / frame.halfHeight, frame.orthographic > 0.0);
  let offset = (uv * 2.0 - 1.0) * vec2f(frame.halfWidth, -frame.halfHeight) * lens;
  return normalize(frame.right * offset.x + frame.up * offset.y - frame.back);
}

fn skyPixel(color: vec3f, direction: vec3f) -> vec4f {
  let clear = select(1.0, smoothstep(0.02, 0.35, direction.y), frame.fogPerMetre > 0.0);
  return vec4f(mix(frame.fogColor, min(color * frame.exposure, vec3f(6e4)), clear), clear);
}
