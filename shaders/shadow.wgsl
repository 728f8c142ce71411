// Draws casters to a shadow map. MAPS: the material's alpha cuts holes. DEFORM: skins and morphs.
#variant MAPS
#variant DEFORM
#variant MAPS DEFORM
#include "lib/instance.wgsl"
#include "lib/deform.wgsl"
#include "lib/material.wgsl"

@group(0) @binding(0) var<uniform> viewProjection: mat4x4f;

struct Varyings {
  @builtin(position) clip: vec4f,
#if MAPS
  @location(0) uvs: vec4f,
  @location(1) alpha: f32,
#endif
}

@vertex
fn vertexMain(vertex: Vertex) -> Varyings {
  let placed = place(vertex);
  let clip = viewProjection * vec4f(placed.toWorld * vec4f(placed.position, 1.0), 1.0);
#if MAPS
  return Varyings(clip, vertex.uvs, instanceColor(vertex).a);
#else
  return Varyings(clip);
#endif
}

#if MAPS
@fragment
fn fragmentMain(v: Varyings) {
  if (baseColorAt(v.uvs).a * v.alpha < select(material.alphaCutoff, 0.5, material.blend > 0.0)) {
    discard;
  }
}
#endif
