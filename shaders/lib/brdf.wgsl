#include "frame.wgsl"

fn greatest(color: vec3f) -> f32 {
  return max(color.r, max(color.g, color.b));
}

// Schlick's share of the grazing reflectance.
fn grazing(cosine: f32) -> f32 {
  let x = saturate(1.0 - cosine);
  return x * x * x * x * x;
}

// The GGX distribution times the height-correlated Smith visibility.
fn microfacets(roughness: f32, nl: f32, nv: f32, nh: f32) -> f32 {
  let a2 = roughness * roughness * roughness * roughness;
  let spread = max(nh * nh * (a2 - 1.0) + 1.0, a2);
  let masking = nl * sqrt(mix(nv * nv, 1.0, a2)) + nv * sqrt(mix(nl * nl, 1.0, a2));
  return a2 / (2.0 * PI * spread * spread * max(masking, 1e-6));
}

// That lobe over the hemisphere: what to weigh the head-on and the grazing reflectance by.
// A least-squares fit to the integral, within 0.06 of it.
fn lobeWeights(roughness: f32, nv: f32) -> vec2f {
  let r = vec4f(1.0, roughness, roughness * roughness, roughness * roughness * roughness);
  let x = 1.0 - nv;
  let cube = x * x * x;
  let v = vec4f(1.0, x, cube, cube * cube);
  let total = dot(r, mat4x4f(
    0.963, 0.574, -1.576, 0.314, -0.016, 0.281, -1.511, 1.554,
    0.252, -3.042, 6.654, -3.71, -0.176, 1.06, -0.823, 0.107,
  ) * v);
  let edge = saturate(dot(r, mat4x4f(
    0.004, 0.039, -0.125, 0.083, -0.042, -0.427, 1.363, -0.912,
    0.247, 2.834, -7.992, 5.009, 0.999, -5.848, 10.057, -5.238,
  ) * v));
  return vec2f(clamp(total, 0.3, 1.0) - edge, edge);
}
