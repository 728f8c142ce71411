// Blurs by halving a picture again and again, and adding the halves back up.
// BRIGHT: the first halving, which keeps what glows. SPREAD: one step up. GLOW: the last step.
#variant BRIGHT
#variant SPREAD
#variant SPREAD GLOW
#include <pass-screen>

// As components.ts declares them.
struct Fields {
  intensity: f32,
  threshold: f32,
  radius: f32,
}

@group(0) @binding(4) var<uniform> fields: Fields;
@group(0) @binding(7) var source: texture_2d<f32>;

fn peak(light: vec3f) -> f32 {
  return max(light.r, max(light.g, light.b));
}

fn tap(uv: vec2f, x: f32, y: f32) -> vec3f {
  let at = uv + vec2f(x, y) / vec2f(textureDimensions(source));
  let texel = textureSampleLevel(source, clamped, at, 0.0);
#if BRIGHT
  // A background colour and fog are no light. The cap keeps a lone highlight from flashing.
  let light = texel.rgb * select(saturate(texel.a), 1.0, frame.seeThrough > 0.0);
  let brightness = max(peak(light), 1e-4);
  let share = smoothstep(fields.threshold, fields.threshold * 1.5 + 0.01, brightness);
  return light * share * min(1.0, 16.0 / brightness);
#else
  return texel.rgb;
#endif
}

fn pixel(uv: vec2f) -> vec4f {
  let corners = tap(uv, -1.0, -1.0) + tap(uv, 1.0, -1.0) + tap(uv, -1.0, 1.0) + tap(uv, 1.0, 1.0);
#if SPREAD
  let sides = tap(uv, -1.0, 0.0) + tap(uv, 1.0, 0.0) + tap(uv, 0.0, -1.0) + tap(uv, 0.0, 1.0);
  let light = (corners + sides * 2.0 + tap(uv, 0.0, 0.0) * 4.0) / 16.0;
#if GLOW
  let glow = light * fields.intensity;
  return vec4f(glow, saturate(peak(glow)) * frame.seeThrough);
#else
  return vec4f(light, fields.radius);
#endif
#else
  return vec4f((corners + tap(uv, 0.0, 0.0) * 4.0) / 8.0, 1.0);
#endif
}
