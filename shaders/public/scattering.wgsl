// The light on a speck that has no sides, and so is lit alike from every direction.
#include "frame.wgsl"
#include "../lib/brdf.wgsl"
#include "../lib/procedural-sky.wgsl"
#include "../lib/sun-shadow.wgsl"
#include "../lib/vectors.wgsl"
#include "../lib/local-lights.wgsl"

@group(0) @binding(6) var environmentMap: texture_cube<f32>;
@group(0) @binding(7) var linearSampler: sampler;

// The share of a light that a speck shows, against a white surface that faces the light.
const SCATTERED = 0.7;

// These two stand in for those of lighting.wgsl.
struct Shading {
  position: vec3f,
  smoothNormal: vec3f,
}

fn reflectedLight(s: Shading, toLight: vec3f) -> vec3f {
  return vec3f(SCATTERED / PI);
}

fn scatteredLight(position: vec3f) -> vec3f {
  let s = Shading(position, vec3f(0.0, 1.0, 0.0));
  var light = skyLight(1.0, 1.0);
  if (frame.environmentIsImage > 0.0) {
    light = textureSampleLevel(environmentMap, linearSampler, s.smoothNormal, 5.0).rgb;
  }
  light = light * frame.environmentIntensity + frame.ambient;
  for (var i = 0; i < i32(frame.sunCount); i++) {
    let toSun = frame.suns[i * 2];
    var sunlight = frame.suns[i * 2 + 1].rgb * reflectedLight(s, toSun.xyz);
    if (toSun.w > 0.0) {
      sunlight *= sunShadow(position, toSun.xyz, toSun.xyz);
    }
    light += sunlight;
  }
#if LOCAL
  light += localLight(s);
#endif
  return light;
}
