// From linear light to the canvas. SMOOTH blurs along edges, for devices that cannot multisample.
#variant SMOOTH
#include "lib/screen.wgsl"

struct Output {
  // Used while alpha is coverage; an opaque background is in the picture already.
  background: vec4f,
  // 0 for none, 1 for neutral and 2 for ACES.
  toneMapping: f32,
}

@group(0) @binding(0) var<uniform> settings: Output;
@group(0) @binding(1) var picture: texture_2d<f32>;
@group(0) @binding(2) var bilinear: sampler;

// Khronos PBR Neutral.
fn neutral(light: vec3f) -> vec3f {
  let least = min(min(light.r, light.g), min(light.b, 0.08));
  let color = light - (least - 6.25 * least * least);
  let peak = max(max(color.r, color.g), max(color.b, 0.76));
  let shown = 1.0 - 0.0576 / (peak - 0.52);
  return mix(vec3f(shown), color * (shown / peak), 1.0 / (0.15 * (peak - shown) + 1.0));
}

// Hill's fit of the ACES transforms, with the gain of 1 / 0.6 that viewers commonly add.
fn aces(light: vec3f) -> vec3f {
  let v = light / 0.6 * mat3x3f(
    0.59719, 0.35458, 0.04823, 0.076, 0.90834, 0.01566, 0.0284, 0.13383, 0.83777,
  );
  let curved = (v * (v + 0.0245786) - 0.000090537) / (v * (0.983729 * v + 0.432951) + 0.238081);
  return curved * mat3x3f(
    1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602,
  );
}

fn toneMap(light: vec3f) -> vec3f {
  if (settings.toneMapping == 1.0) {
    return neutral(light);
  }
  return saturate(select(light, aces(light), settings.toneMapping == 2.0));
}

fn encode(color: vec3f) -> vec3f {
  let curved = 1.055 * pow(color, vec3f(1.0 / 2.4)) - 0.055;
  return select(curved, color * 12.92, color < vec3f(0.0031308));
}

fn pictureAt(uv: vec2f) -> vec4f {
  return textureSampleLevel(picture, bilinear, uv, 0.0);
}

#if SMOOTH
fn brightness(uv: vec2f) -> f32 {
  let pixel = saturate(pictureAt(uv));
  return sqrt(dot(pixel, vec4f(0.3, 0.5, 0.15, 0.05)));
}

fn smoothed(uv: vec2f) -> vec4f {
  let texel = 1.0 / vec2f(textureDimensions(picture));
  let corner = texel * 0.5;
  let falling = brightness(uv + corner) - brightness(uv - corner);
  let other = vec2f(corner.x, -corner.y);
  let rising = brightness(uv + other) - brightness(uv - other);
  let edge = vec2f(rising - falling, rising + falling);
  let size = abs(edge);
  if (max(size.x, size.y) < 0.08) {
    return pictureAt(uv);
  }
  // The closer an edge is to level or upright, the longer its steps are.
  let stride = edge / max(min(size.x, size.y), max(size.x, size.y) * 0.4) * texel * 0.5;
  let inner = pictureAt(uv + stride * 0.33) + pictureAt(uv - stride * 0.33);
  return (inner + pictureAt(uv + stride) + pictureAt(uv - stride)) * 0.25;
}
#endif

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
#if SMOOTH
  let pixel = smoothed(point.uv);
#else
  let pixel = textureLoad(picture, vec2u(point.uv * vec2f(textureDimensions(picture))), 0);
#endif
  let seeThrough = settings.background.a < 1.0;
  let mapped = toneMap(pixel.rgb / select(1.0, max(pixel.a, 1e-4), seeThrough));
  // Fog and an opaque background have alpha 0, and pass unchanged.
  let behind = select(vec4f(saturate(pixel.rgb), 1.0), settings.background, seeThrough);
  let color = mix(vec4f(behind.rgb * behind.a, behind.a), vec4f(mapped, 1.0), saturate(pixel.a));
  return vec4f(encode(saturate(color.rgb / max(color.a, 1e-4))) * color.a, color.a);
}
