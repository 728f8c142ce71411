// What src/render/gpu-material.ts writes.
struct Material {
  baseColor: vec4f,
  emissive: vec3f,
  alphaCutoff: f32,
  specularColor: vec3f,
  specular: f32,
  metalness: f32,
  roughness: f32,
  normalScale: f32,
  occlusionStrength: f32,
  unlit: f32,
  blend: f32,
  glossy: f32,
  ior: f32,
  sheenColor: vec3f,
  sheenRoughness: f32,
  clearcoat: f32,
  clearcoatRoughness: f32,
  clearcoatNormalScale: f32,
  transmission: f32,
  absorption: vec3f,
  thickness: f32,
  // For each map, two rows of its UV transform. The first ends with the UV set, and the second
  // with the map's texture slot plus one, or 0 if there is no such map.
  maps: array<vec4f, 26>,
}

@group(2) @binding(0) var<uniform> material: Material;

#if MAPS
@group(2) @binding(1) var baseColorMap: texture_2d<f32>;
@group(2) @binding(2) var baseColorSampler: sampler;

fn hasMap(map: i32) -> bool {
  return material.maps[map * 2 + 1].w > 0.0;
}

fn mapUv(map: i32, uvs: vec4f) -> vec2f {
  let first = material.maps[map * 2];
  let uv = vec3f(select(uvs.xy, uvs.zw, first.w > 0.0), 1.0);
  return vec2f(dot(first.xyz, uv), dot(material.maps[map * 2 + 1].xyz, uv));
}

fn baseColorAt(uvs: vec4f) -> vec4f {
  var color = material.baseColor;
  if (hasMap(0)) {
    color *= textureSample(baseColorMap, baseColorSampler, mapUv(0, uvs));
  }
  return color;
}
#endif
