// A batch of marks on a texture that spans a terrain, as stamp-map.ts writes it.
struct Stamp {
  // The least x and z that it reaches and then the greatest, in the terrain's space.
  reach: vec4f,
  a: vec4f,
  b: vec4f,
  // w is how far it has faded since it was made.
  c: vec4f,
}

struct Batch {
  terrainSize: vec3f,
  count: f32,
  texels: vec2f,
  // For a batch that takes away, how much.
  fade: f32,
  spare: f32,
  stamps: array<Stamp, 128>,
}

@group(0) @binding(0) var<uniform> batch: Batch;

// The first texel that a stamp touches, and the one after the last.
fn texelsOf(stamp: Stamp) -> vec4f {
  let at = (stamp.reach / batch.terrainSize.xzxz + 0.5) * batch.texels.xyxy;
  return clamp(vec4f(floor(at.xy) - 1.0, ceil(at.zw) + 1.0), vec4f(0.0), batch.texels.xyxy);
}
