// Holes in an instance, as src/render/dissolve.ts asks for them.
#if DISSOLVE
// 64 by 64 bytes of blue noise. Not a texture, since a material may use all that there can be.
@group(0) @binding(12) var<uniform> dissolveThresholds: array<vec4u, 256>;

fn dissolveAmount(vertex: Vertex) -> f32 {
  return textureLoad(traits, tableTexel(vertex.instance, 2u, 1u), 0).y;
}

fn isDissolved(at: vec2f, amount: f32) -> bool {
  // Shifted, or the holes would line up with the same noise in the retro pass.
  let cell = (vec2u(at) + vec2u(23u, 41u)) & vec2u(63u);
  let index = cell.y * 64u + cell.x;
  let word = dissolveThresholds[index >> 4u][(index >> 2u) & 3u];
  return f32((word >> ((index & 3u) * 8u)) & 255u) + 0.5 < amount * 256.0;
}
#endif
