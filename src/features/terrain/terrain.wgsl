// Bare ground. LOCAL: point and spot lights.
#variant LOCAL
#include "lib/cover.wgsl"

fn coverDepth(uv: vec2f, ground: vec3f) -> f32 {
  return 0.0;
}

fn covered(soil: Soil, uv: vec2f, footprint: vec2f, pixel: vec2f) -> Soil {
  return soil;
}
