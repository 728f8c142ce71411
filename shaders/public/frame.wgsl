// For a drawable's opaque and blended pipelines: `frame`, and the way from light to a pixel.
#include "../lib/frame.wgsl"

// The share of a point that the fog lets through.
fn visibility(position: vec3f) -> f32 {
  return 1.0 - saturate((length(frame.eye - position) - frame.fogNear) * frame.fogPerMetre);
}

// The cap keeps it within a half float.
fn exposed(light: vec3f) -> vec3f {
  return clamp(light * frame.exposure, vec3f(0.0), vec3f(6e4));
}

fn opaquePixel(light: vec3f, position: vec3f) -> vec4f {
  let clear = visibility(position);
  return vec4f(mix(frame.fogColor, exposed(light), clear), max(clear, frame.seeThrough));
}

// What lies behind is at least as foggy, so a blended surface only has to fade.
fn blendedPixel(light: vec3f, alpha: f32, position: vec3f) -> vec4f {
  return vec4f(exposed(light), 1.0) * (saturate(alpha) * visibility(position));
}
