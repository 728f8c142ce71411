@group(0) @binding(5) var shadowSampler: sampler_comparison;

// How far to lift a point off its surface, in texels, so that the filter does not reach into it.
fn shadowLift(facing: f32) -> f32 {
  return 0.4 + 1.4 * sqrt(saturate(1.0 - facing * facing));
}

// The lit share at a point in a map's clip space: a cubic B-spline over 4 by 4 texels, in four taps.
fn filterShadow(maps: texture_depth_2d_array, layer: i32, point: vec3f, size: f32) -> f32 {
  let texel = (point.xy * vec2f(0.5, -0.5) + 0.5) * size - 0.5;
  let f = fract(texel);
  let g = 1.0 - f;
  let first = g * g * g / 6.0;
  let last = f * f * f / 6.0;
  let weight = first + 2.0 / 3.0 - f * f + 3.0 * last;
  let low = (texel - f + 0.5 - first / weight) / size;
  let high = (texel - f + 1.5 + last / (1.0 - weight)) / size;
  let a = textureSampleCompareLevel(maps, shadowSampler, low, layer, point.z);
  let b = textureSampleCompareLevel(maps, shadowSampler, vec2f(high.x, low.y), layer, point.z);
  let c = textureSampleCompareLevel(maps, shadowSampler, vec2f(low.x, high.y), layer, point.z);
  let d = textureSampleCompareLevel(maps, shadowSampler, high, layer, point.z);
  return mix(mix(d, c, weight.x), mix(b, a, weight.x), weight.y);
}
