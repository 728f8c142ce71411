#include "brdf.wgsl"
#include "procedural-sky.wgsl"
#include "sun-shadow.wgsl"
#include "surface.wgsl"

@group(0) @binding(6) var environmentMap: texture_cube<f32>;
@group(0) @binding(7) var linearSampler: sampler;

// A surface as seen from the camera, with what every light needs worked out once.
struct Shading {
  position: vec3f,
  // The mesh's own normal, which shadows use.
  smoothNormal: vec3f,
  normal: vec3f,
  view: vec3f,
  nv: f32,
  roughness: f32,
  diffuse: vec3f,
  // The reflectance head-on in rgb, and at a grazing angle in a.
  reflectance: vec4f,
  // Gives back the light that bounces more than once between microfacets.
  bounces: vec3f,
#if PHYSICAL
  layers: Layers,
#endif
}

fn environmentLight(direction: vec3f, roughness: f32) -> vec3f {
  var light = skyLight(direction.y, roughness);
  if (frame.environmentIsImage > 0.0) {
    let level = 5.0 * roughness * (2.0 - roughness);
    light = textureSampleLevel(environmentMap, linearSampler, direction, level).rgb;
  }
  return light * frame.environmentIntensity;
}

fn environmentReflection(normal: vec3f, view: vec3f, roughness: f32) -> vec3f {
  // A rough lobe leans towards the normal.
  let lean = roughness * roughness * roughness * roughness;
  return environmentLight(unit(mix(reflect(-view, normal), normal, lean)), roughness);
}

// What reaches the camera from a light of intensity 1.
fn reflectedLight(s: Shading, toLight: vec3f) -> vec3f {
  let halfway = unit(toLight + s.view);
  let nl = saturate(dot(s.normal, toLight));
  let nh = saturate(dot(s.normal, halfway));
  let edge = grazing(dot(s.view, halfway));
  let fresnel = mix(s.reflectance.rgb, s.reflectance.aaa, edge);
  let specular = fresnel * s.bounces * microfacets(s.roughness, nl, s.nv, nh);
  let light = (s.diffuse * ((1.0 - edge * s.reflectance.a) / PI) + specular) * nl;
#if PHYSICAL
  return layeredLight(s, light, toLight, halfway);
#else
  return light;
#endif
}

fn shade(point: SurfacePoint, given: Surface, meshScale: f32) -> vec3f {
  var surface = given;
  var s: Shading;
  // Where the normal turns within a pixel, a sharp highlight would sparkle.
  let blur = greatest(max(abs(dpdx(point.normal)), abs(dpdy(point.normal))));
#if PHYSICAL
  s.layers = layersAt(point, &surface, blur);
#endif
  let dielectric = min(surface.reflectance, vec3f(1.0)) * surface.grazingReflectance;
  s.position = point.position;
  s.smoothNormal = point.normal;
  s.normal = surface.normal;
  s.view = point.view;
  s.nv = saturate(dot(s.normal, s.view));
  s.roughness = min(max(surface.roughness, 0.045) + blur, 1.0);
  s.reflectance = mix(
    vec4f(dielectric, surface.grazingReflectance), vec4f(surface.color, 1.0), surface.metalness,
  );
  let lobe = lobeWeights(s.roughness, s.nv);
  s.bounces = 1.0 + s.reflectance.rgb * (1.0 / (lobe.x + lobe.y) - 1.0);
  let reflected = (s.reflectance.rgb * lobe.x + s.reflectance.a * lobe.y) * s.bounces;
  var body = surface.color * (1.0 - surface.metalness);
#if PHYSICAL
  let transmitted = body * (1.0 - reflected) * transmittedLight(s, meshScale);
  body *= 1.0 - s.layers.transmission;
#endif
  // Relative to common materials, so that white under a light of intensity PI shows white.
  let admitted = (1.0 - greatest(dielectric)) / 0.96;
  s.diffuse = body * min(admitted, 1.0);

  let around = environmentLight(s.normal, 1.0);
  let headOn = greatest(dielectric);
  let firstBounce = headOn * lobe.x + surface.grazingReflectance * lobe.y;
  let kept = saturate(1.0 - firstBounce * (1.0 + headOn * (1.0 / (lobe.x + lobe.y) - 1.0)));
  var light = (s.diffuse * frame.ambient + body * around * kept) * surface.occlusion;
  // A mirror sees past most of what hides diffuse light.
  let open = mix(1.0, surface.occlusion, saturate(s.roughness * 3.0 + 1.0 - s.nv));
  light += reflected * environmentReflection(s.normal, s.view, s.roughness) * open;
  light += surface.emissive;
#if PHYSICAL
  light = layeredEnvironment(s, light + transmitted, around + frame.ambient, surface.occlusion);
#endif

  for (var i = 0; i < i32(frame.sunCount); i++) {
    let toSun = frame.suns[i * 2];
    var sunlight = frame.suns[i * 2 + 1].rgb * reflectedLight(s, toSun.xyz);
    if (toSun.w > 0.0 && greatest(sunlight) > 0.0) {
      sunlight *= sunShadow(s.position, s.smoothNormal, toSun.xyz);
    }
    light += sunlight;
  }
#if LOCAL
  light += localLight(s);
#endif
  return light;
}
