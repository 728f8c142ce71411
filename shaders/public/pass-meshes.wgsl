// Draws the scene's meshes for a render pass.
// PIXEL and DISPLACE: the code that includes it supplies `pixel` or `displace`. MASK and DEFORM: as in mesh.wgsl.
#include "../lib/instance.wgsl"
#include "../lib/deform.wgsl"
#include "../lib/material.wgsl"
#include "../lib/pass.wgsl"
#include "../lib/vectors.wgsl"

// In world space.
struct MeshPoint {
  position: vec3f,
  normal: vec3f,
  color: vec4f,
  uv: vec2f,
  // Differs from one instance to the next.
  id: f32,
}

struct Varyings {
  @builtin(position) @invariant clip: vec4f,
  // w is the instance's id.
  @location(0) position: vec4f,
  @location(1) normal: vec4f,
  @location(2) color: vec4f,
  @location(3) uvs: vec4f,
}

@vertex
fn vertexMain(vertex: Vertex) -> Varyings {
  let placed = place(vertex);
  let m = placed.toWorld;
  let normal = normalToWorld(m, placed.normal);
  var out: Varyings;
  out.position = vec4f(m * vec4f(placed.position, 1.0), f32(vertex.instance));
  out.normal = vec4f(normal, vertex.normal.w);
  out.color = instanceColor(vertex);
#if MAPS
  out.uvs = vertex.uvs;
#endif
#if DISPLACE
  let point = MeshPoint(out.position.xyz, normal, out.color, out.uvs.xy, out.position.w);
  out.position = vec4f(displace(point), point.id);
#endif
  out.clip = frame.viewProjection * vec4f(out.position.xyz, 1.0);
  return out;
}

@fragment
#if PIXEL
fn fragmentMain(v: Varyings) -> @location(0) vec4f {
  let position = v.position.xyz;
  let facet = unit(cross(dpdx(position), dpdy(position)));
  let facing = faceForward(facet, position - frame.eye, facet);
  let normal = select(unit(v.normal.xyz), facing, v.normal.w > 0.5);
  let color = pixel(MeshPoint(position, normal, v.color, v.uvs.xy, round(v.position.w)));
#else
fn fragmentMain(v: Varyings) {
#endif
#if MASK
  if (baseColorAt(v.uvs).a * v.color.a < material.alphaCutoff) {
    discard;
  }
#endif
#if PIXEL
  return color;
#endif
}
