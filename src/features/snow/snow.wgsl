// Ground under snow. LOCAL: point and spot lights.
#variant LOCAL
#include "../terrain/lib/cover.wgsl"
#include "lib/value-noise.wgsl"

// What gpu-snow.ts writes.
struct Snow {
  color: vec3f,
  depth: f32,
  glow: f32,
  showsOnlyLight: f32,
  spare: vec2f,
}

@group(2) @binding(0) var<uniform> snow: Snow;
// How far it is pressed down, from 0 to 1.
@group(2) @binding(1) var trails: texture_2d<f32>;
@group(2) @binding(2) var snowLight: texture_2d<f32>;
@group(2) @binding(3) var snowLightSampler: sampler;
@group(2) @binding(4) var thresholds: texture_2d<f32>;

// The share of the depth that is left, and its derivative. The faint edge of a trail is a low bank.
fn leftOver(pressed: f32) -> vec2f {
  let rest = 1.0 - pressed;
  let bank = 3.0 * rest * rest * rest;
  return vec2f(1.0 - 0.92 * pressed + bank * rest * pressed, bank * (1.0 - 5.0 * pressed) - 0.92);
}

fn coverDepth(uv: vec2f, ground: vec3f) -> f32 {
  // Cameras keep clear of the ground alone, so the snow gives way under one that comes low.
  let toEye = frame.eye - ground;
  let room = max(toEye.y - 0.2, 0.0) + max(length(toEye.xz) - 0.5, 0.0) * 0.3;
  return min(snow.depth * leftOver(facetedAt(trails, uv)).x, room);
}

// Bumps of one width, which fade out before they are too small for a pixel.
fn bumps(point: vec2f, width: f32, metresPerPixel: f32) -> vec2f {
  return valueNoise(point / width).xy * saturate(1.2 - 2.5 * metresPerPixel / width);
}

fn covered(soil: Soil, uv: vec2f, footprint: vec2f, pixel: vec2f) -> Soil {
  let point = uv * terrain.size.xz;
  let metresPerPixel = length(footprint * terrain.size.xz);
  let trail = smoothAt(trails, uv, footprint);
  let pressed = saturate(trail.z);
  let churned = smoothstep(0.0, 0.2, pressed);
  var slope = soil.slope + trail.xy / terrain.size.xz * (snow.depth * leftOver(pressed).y);
  slope += bumps(point * vec2f(0.5, 1.0), 1.1, metresPerPixel) * 0.045;
  slope += bumps(point, 0.17, metresPerPixel) * mix(0.025, 0.16, churned);
  // Packed snow is bluer, and its walls hide some of the sky.
  let color = snow.color * mix(vec3f(1.0), vec3f(0.62, 0.7, 0.84), pressed);

  let stored = textureSampleLevel(snowLight, snowLightSampler, uv, 0.0).rgb;
  let share = greatest(stored);
  let threshold = textureLoad(thresholds, vec2u(pixel) % textureDimensions(thresholds), 0).r;
  // Not every pixel glows even where it is brightest, so the grain always shows.
  let grain = step((threshold * 255.0 + 0.5) / 256.0, share * 0.7);
  let glow = color * stored * (grain * snow.glow / max(share, 1e-3));
  let isRaw = snow.showsOnlyLight > 0.0;
  return Soil(color, 0.85, select(glow, stored, isRaw), 1.0 - 0.3 * pressed, slope, isRaw);
}
