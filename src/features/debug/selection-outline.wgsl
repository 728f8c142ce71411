// An orange line just outside a mask, with a dark rim that sets it off from any picture.
#include <pass-screen>

@group(0) @binding(7) var mask: texture_2d<f32>;

fn covered(uv: vec2f) -> f32 {
  return textureSampleLevel(mask, clamped, uv, 0.0).r;
}

fn mostOnRing(uv: vec2f, radius: f32, taps: i32) -> f32 {
  var most = 0.0;
  for (var i = 0; i < taps; i++) {
    let angle = f32(i) * 6.2831853 / f32(taps);
    most = max(most, covered(uv + vec2f(cos(angle), sin(angle)) * radius / frame.size));
  }
  return most;
}

fn pixel(uv: vec2f) -> vec4f {
  let width = clamp(floor(frame.size.y / 400.0), 2.0, 4.0);
  let line = max(mostOnRing(uv, width * 0.5, 8), mostOnRing(uv, width, 12));
  let rim = mostOnRing(uv, width + 1.0, 12) * 0.45;
  return vec4f(vec3f(1.0, 0.6, 0.1) * line, mix(rim, 1.0, line)) * (1.0 - covered(uv));
}
