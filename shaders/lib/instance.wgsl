// Instance data, as src/render/instances.ts lays it out.
@group(0) @binding(1) var matrices: texture_2d<f32>;
@group(0) @binding(2) var traits: texture_2d<f32>;

struct Vertex {
  @builtin(vertex_index) index: u32,
  @location(0) instance: u32,
  @location(1) position: vec3f,
  // w is 0 for smooth shading, 1 for flat and -1 for none.
  @location(2) normal: vec4f,
#if MAPS
  @location(3) uvs: vec4f,
  @location(4) color: vec4f,
  @location(5) tangent: vec4f,
#endif
#if DEFORM
  @location(6) joints: vec4u,
  @location(7) weights: vec4f,
#endif
}

// A vertex in the space of `toWorld`.
struct Placed {
  position: vec3f,
  normal: vec3f,
  toWorld: mat4x3f,
}

fn tableTexel(record: u32, texelsPerRecord: u32, texel: u32) -> vec2u {
  return vec2u((record & 511u) * texelsPerRecord + texel, record >> 9u);
}

fn unpackMatrix(a: vec4f, b: vec4f, c: vec4f) -> mat4x3f {
  return mat4x3f(a.xyz, vec3f(a.w, b.xy), vec3f(b.zw, c.x), c.yzw);
}

fn instanceColor(vertex: Vertex) -> vec4f {
  let color = textureLoad(traits, tableTexel(vertex.instance, 2u, 0u), 0);
#if MAPS
  return color * vertex.color;
#else
  return color;
#endif
}

fn place(vertex: Vertex) -> Placed {
  let at = tableTexel(vertex.instance, 3u, 0u);
  let toWorld = unpackMatrix(
    textureLoad(matrices, at, 0),
    textureLoad(matrices, at + vec2u(1u, 0u), 0),
    textureLoad(matrices, at + vec2u(2u, 0u), 0),
  );
  let placed = Placed(vertex.position, vertex.normal.xyz, toWorld);
#if DEFORM
  return deform(vertex, placed);
#else
  return placed;
#endif
}
