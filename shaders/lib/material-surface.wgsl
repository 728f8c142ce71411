// From a glTF material to a `Surface`.
#include "material.wgsl"
#include "surface.wgsl"

#if MAPS
@group(2) @binding(3) var roughnessMap: texture_2d<f32>;
@group(2) @binding(4) var roughnessSampler: sampler;
@group(2) @binding(5) var normalMap: texture_2d<f32>;
@group(2) @binding(6) var normalSampler: sampler;
@group(2) @binding(7) var occlusionMap: texture_2d<f32>;
@group(2) @binding(8) var occlusionSampler: sampler;
@group(2) @binding(9) var emissiveMap: texture_2d<f32>;
@group(2) @binding(10) var emissiveSampler: sampler;

fn bentNormal(point: SurfacePoint, uv: vec2f, texel: vec3f, scale: f32) -> vec3f {
  let normal = point.normal * point.side;
  // Without tangents, u and v grow along their gradients on the surface.
  let alongX = cross(dpdy(point.position), normal);
  let alongY = cross(normal, dpdx(point.position));
  let turn = sign(dot(alongX, dpdx(point.position)));
  var tangent = alongX * dpdx(uv.x) + alongY * dpdy(uv.x);
  var bitangent = alongX * dpdx(uv.y) + alongY * dpdy(uv.y);
  let size = turn * inverseSqrt(max(max(dot(tangent, tangent), dot(bitangent, bitangent)), 1e-36));
  tangent *= size;
  bitangent *= -size;
  if (abs(point.tangent.w) > 0.5) {
    tangent = unit(point.tangent.xyz);
    bitangent = cross(normal, tangent) * sign(point.tangent.w);
  }
  let bend = (texel * 2.0 - 1.0) * vec3f(scale, scale, 1.0);
  return unit(mat3x3f(tangent, bitangent, normal) * bend) * point.side;
}
#endif

// The surface of a glTF material.
fn surfaceAt(point: SurfacePoint) -> Surface {
  var surface = Surface(
    vec3f(0.0), 1.0, point.normal, material.metalness, material.roughness, material.emissive, 1.0,
    material.specularColor, material.specular,
  );
#if MAPS
  let uvs = point.uvs;
  let color = baseColorAt(uvs) * point.color;
  if (hasMap(1)) {
    let texel = textureSample(roughnessMap, roughnessSampler, mapUv(1, uvs));
    if (material.glossy > 0.0) {
      surface.reflectance *= texel.rgb;
      surface.roughness = 1.0 - (1.0 - surface.roughness) * texel.a;
    } else {
      surface.roughness *= texel.g;
      surface.metalness *= texel.b;
    }
  }
  if (hasMap(2)) {
    let uv = mapUv(2, uvs);
    let texel = textureSample(normalMap, normalSampler, uv).xyz;
    surface.normal = bentNormal(point, uv, texel, material.normalScale);
  }
  if (hasMap(3)) {
    let texel = textureSample(occlusionMap, occlusionSampler, mapUv(3, uvs)).r;
    surface.occlusion = mix(1.0, texel, material.occlusionStrength);
  }
  if (hasMap(4)) {
    surface.emissive *= textureSample(emissiveMap, emissiveSampler, mapUv(4, uvs)).rgb;
  }
#else
  let color = material.baseColor * point.color;
#endif
  surface.color = color.rgb;
  surface.alpha = color.a;
  return surface;
}
