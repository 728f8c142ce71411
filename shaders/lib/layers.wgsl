// Clearcoat, sheen, transmission and specular maps.
#if PHYSICAL
// The opaque part of this frame.
@group(0) @binding(11) var backdrop: texture_2d<f32>;
// The eight maps of these extensions share five slots.
@group(2) @binding(11) var map5: texture_2d<f32>;
@group(2) @binding(12) var sampler5: sampler;
@group(2) @binding(13) var map6: texture_2d<f32>;
@group(2) @binding(14) var sampler6: sampler;
@group(2) @binding(15) var map7: texture_2d<f32>;
@group(2) @binding(16) var sampler7: sampler;
@group(2) @binding(17) var map8: texture_2d<f32>;
@group(2) @binding(18) var sampler8: sampler;
@group(2) @binding(19) var map9: texture_2d<f32>;
@group(2) @binding(20) var sampler9: sampler;

struct Layers {
  clearcoat: f32,
  clearcoatRoughness: f32,
  clearcoatNormal: vec3f,
  sheen: vec3f,
  sheenRoughness: f32,
  transmission: f32,
}

// How much of the page a transmissive surface lets through. `transmittedLight` sets it.
var<private> pageShare = 0.0;

// White for a map that the material does not have.
fn layerTexel(map: i32, uvs: vec4f) -> vec4f {
  let uv = mapUv(map, uvs);
  let slot = material.maps[map * 2 + 1].w - 1.0;
  var texel = vec4f(1.0);
  if (slot == 5.0) { texel = textureSample(map5, sampler5, uv); }
  if (slot == 6.0) { texel = textureSample(map6, sampler6, uv); }
  if (slot == 7.0) { texel = textureSample(map7, sampler7, uv); }
  if (slot == 8.0) { texel = textureSample(map8, sampler8, uv); }
  if (slot == 9.0) { texel = textureSample(map9, sampler9, uv); }
  return texel;
}

fn layersAt(point: SurfacePoint, surface: ptr<function, Surface>, blur: f32) -> Layers {
  // A loop, so that the five slots are compiled once and not eight times.
  var texels: array<vec4f, 8>;
  for (var i = 0; i < 8; i++) {
    texels[i] = layerTexel(i + 5, point.uvs);
  }
  (*surface).reflectance *= texels[5].rgb;
  (*surface).grazingReflectance *= texels[6].a;
  let bent = bentNormal(point, mapUv(8, point.uvs), texels[3].xyz, material.clearcoatNormalScale);
  return Layers(
    saturate(material.clearcoat * texels[1].r),
    min(max(material.clearcoatRoughness * texels[4].g, 0.045) + blur, 1.0),
    select(point.normal, bent, hasMap(8)),
    material.sheenColor * texels[2].rgb,
    clamp(material.sheenRoughness * texels[7].a, 0.01, 1.0),
    material.transmission * texels[0].r,
  );
}

// Roughly the share of light that a white sheen reflects.
fn sheenAlbedo(roughness: f32, cosine: f32) -> f32 {
  let sharp = 1.0 / (roughness + 0.1);
  return saturate(exp((1.5 * roughness - 2.0 - 0.85 * sharp) * cosine - 0.45 - 0.14 * sharp));
}

fn underClearcoat(s: Shading) -> f32 {
  return 1.0 - s.layers.clearcoat * mix(0.04, 1.0, grazing(dot(s.layers.clearcoatNormal, s.view)));
}

// Puts the sheen and the clearcoat over what the base reflects of one light.
fn layeredLight(s: Shading, base: vec3f, toLight: vec3f, halfway: vec3f) -> vec3f {
  let layers = s.layers;
  let nl = saturate(dot(s.normal, toLight));
  let nh = dot(s.normal, halfway);
  // The "Charlie" distribution with Neubelt's visibility.
  let power = 1.0 / (layers.sheenRoughness * layers.sheenRoughness);
  let fibres = (2.0 + power) * pow(max(1.0 - nh * nh, 0.008), power * 0.5) / (2.0 * PI);
  let sheen = layers.sheen * fibres * nl / max(4.0 * (nl + s.nv - nl * s.nv), 1.0);
  let underSheen = 1.0 - greatest(layers.sheen) * sheenAlbedo(layers.sheenRoughness, min(nl, s.nv));

  let cosines = saturate(layers.clearcoatNormal * mat3x3f(toLight, s.view, halfway));
  let coat = microfacets(layers.clearcoatRoughness, cosines.x, cosines.y, cosines.z) * cosines.x;
  let fresnel = mix(0.04, 1.0, grazing(dot(s.view, halfway)));
  return (base * underSheen + sheen) * underClearcoat(s) + layers.clearcoat * fresnel * coat;
}

// The same for the light from all around.
fn layeredEnvironment(s: Shading, base: vec3f, around: vec3f, occlusion: f32) -> vec3f {
  let layers = s.layers;
  let sheen = layers.sheen * sheenAlbedo(layers.sheenRoughness, s.nv);
  let lobe = lobeWeights(layers.clearcoatRoughness, saturate(dot(layers.clearcoatNormal, s.view)));
  let mirrored = environmentReflection(layers.clearcoatNormal, s.view, layers.clearcoatRoughness);
  let coat = mirrored * layers.clearcoat * (0.04 * lobe.x + lobe.y);
  let cloth = base * (1.0 - greatest(sheen)) + sheen * around * occlusion;
  return cloth * underClearcoat(s) + coat * occlusion;
}

// What is seen through the surface and the volume behind it.
fn transmittedLight(s: Shading, meshScale: f32) -> vec3f {
  let depth = material.thickness * meshScale;
  let exit = s.position + refract(-s.view, s.normal, 1.0 / material.ior) * depth;
  let clip = frame.viewProjection * vec4f(exit, 1.0);
  let uv = clip.xy / clip.w * vec2f(0.5, -0.5) + 0.5;
  let size = vec2f(textureDimensions(backdrop));
  let level = log2(size.x) * s.roughness * saturate(material.ior * 2.0 - 2.0);
  // Four taps hide the blocks of a coarse level.
  let reach = (exp2(level) - 1.0) * 0.5 / size;
  var behind = vec4f(0.0);
  for (var i = 0; i < 4; i++) {
    let corner = vec2f(f32(i & 1), f32(i >> 1u)) * 2.0 - 1.0;
    behind += textureSampleLevel(backdrop, linearSampler, uv + corner * reach, level) / 4.0;
  }
  let passed = exp(-material.absorption * depth) * s.layers.transmission;
  pageShare = (1.0 - behind.a) * greatest(passed) * frame.seeThrough * 0.9;
  return behind.rgb * passed / frame.exposure;
}
#endif
