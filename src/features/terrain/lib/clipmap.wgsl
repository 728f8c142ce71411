// The vertices of the tiles that clipmap.ts lays out.
#include "heights.wgsl"

// What terrain-drawer.ts writes. A cell is one of the coarsest level's.
struct Terrain {
  toWorld: mat4x4f,
  size: vec3f,
  roughness: f32,
  color: vec4f,
  // In cells. y is how far above the ground it is.
  focus: vec4f,
  uvPerCell: vec2f,
  textureRepeat: vec2f,
}

@group(1) @binding(0) var<uniform> terrain: Terrain;
@group(1) @binding(1) var heights: texture_2d<f32>;

// Towards the rim of its level, a vertex moves onto one of the next coarser level. So at the rim
// both levels have the very same vertices, and no crack can open.
struct TileVertex {
  uv: vec2f,
  coarseUv: vec2f,
  morph: f32,
}

// `tile` has its corner, and then the side of its own cells.
fn tileVertex(index: u32, tile: vec3f) -> TileVertex {
  let node = vec2u(index % 9u, index / 9u);
  let fine = tile.xy + vec2f(node) * tile.z;
  let coarse = tile.xy + vec2f(node & vec2u(14u)) * tile.z;
  let away = max(abs(fine - terrain.focus.xz), terrain.focus.yy);
  let tiles = max(away.x, away.y) / (8.0 * tile.z);
  let moves = tile.z < 1.0 && ((node.x | node.y) & 1u) == 1u;
  let morph = select(0.0, saturate((tiles - 5.0) / 1.9), moves);
  return TileVertex(
    min(select(fine, coarse, morph >= 1.0) * terrain.uvPerCell, vec2f(1.0)),
    min(coarse * terrain.uvPerCell, vec2f(1.0)),
    fract(morph),
  );
}

// In the terrain's own space.
fn groundAt(uv: vec2f) -> vec3f {
  return vec3f(uv.x - 0.5, heightAt(heights, uv), uv.y - 0.5) * terrain.size;
}
