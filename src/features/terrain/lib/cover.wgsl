// Draws a terrain. The file that includes this supplies `coverDepth` and `covered`.
#include "clipmap.wgsl"
#include <lighting>

@group(1) @binding(2) var groundMap: texture_2d<f32>;
@group(1) @binding(3) var groundSampler: sampler;

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) position: vec3f,
  @location(1) uv: vec2f,
}

// One pixel of ground.
struct Soil {
  color: vec3f,
  roughness: f32,
  emissive: vec3f,
  occlusion: f32,
  // The rise for each metre along x and z.
  slope: vec2f,
  // Shows `emissive` as it is, with no light, fog or tone mapping.
  isRaw: bool,
}

fn topAt(uv: vec2f) -> vec3f {
  let ground = (terrain.toWorld * vec4f(groundAt(uv), 1.0)).xyz;
  return ground + terrain.toWorld[1].xyz * coverDepth(uv, ground);
}

fn normalOf(slope: vec2f) -> vec3f {
  return unit((terrain.toWorld * vec4f(-slope.x, 1.0, -slope.y, 0.0)).xyz);
}

@vertex
fn vertexMain(@builtin(vertex_index) index: u32, @location(0) tile: vec3f) -> Varyings {
  let vertex = tileVertex(index, tile);
  var position = topAt(vertex.uv);
  if (vertex.morph > 0.0) {
    position = mix(position, topAt(vertex.coarseUv), vertex.morph);
  }
  let uv = mix(vertex.uv, vertex.coarseUv, vertex.morph);
  return Varyings(frame.viewProjection * vec4f(position, 1.0), position, uv);
}

@fragment
fn fragmentMain(v: Varyings) -> @location(0) vec4f {
  // With several samples, a pixel's centre can lie outside its triangle.
  let uv = saturate(v.uv);
  let footprint = max(abs(dpdx(v.uv)), abs(dpdy(v.uv)));
  let slope = smoothAt(heights, uv.yx, footprint.yx).yx * terrain.size.y / terrain.size.xz;
  let texel = textureSample(groundMap, groundSampler, v.uv * terrain.textureRepeat);
  let bare = Soil(terrain.color.rgb * texel.rgb, terrain.roughness, vec3f(0.0), 1.0, slope, false);
  let soil = covered(bare, uv, footprint, v.clip.xy);

  let point = surfacePoint(v.position, normalOf(slope));
  var surface = matteSurface(point, soil.color);
  surface.normal = normalOf(soil.slope);
  surface.roughness = soil.roughness;
  surface.emissive = soil.emissive;
  surface.occlusion = soil.occlusion;
  let pixel = opaquePixel(surfaceLight(point, surface), v.position);
  return select(pixel, vec4f(soil.emissive, frame.seeThrough), soil.isRaw);
}
