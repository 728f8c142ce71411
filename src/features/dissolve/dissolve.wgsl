// Leaves out the share `amount` of a mesh's pixels.
#variant EFFECT MAPS MASK
#variant EFFECT MAPS MASK LOCAL
#variant EFFECT MAPS MASK DEFORM
#variant EFFECT MAPS MASK DEFORM LOCAL
#variant EFFECT MAPS MASK PHYSICAL
#variant EFFECT MAPS MASK PHYSICAL LOCAL
#variant EFFECT MAPS MASK PHYSICAL DEFORM
#variant EFFECT MAPS MASK PHYSICAL DEFORM LOCAL
#include <mesh>

// 64 by 64 bytes of blue noise. Not a texture, since a material may use all that there can be.
@group(3) @binding(0) var<uniform> dissolveThresholds: array<vec4u, 256>;

fn applyEffect(light: vec3f, point: SurfacePoint, pixel: vec2f, amount: f32) -> vec3f {
  // Shifted, or the holes would line up with the same noise in the retro pass.
  let cell = (vec2u(pixel) + vec2u(23u, 41u)) & vec2u(63u);
  let index = cell.y * 64u + cell.x;
  let word = dissolveThresholds[index >> 4u][(index >> 2u) & 3u];
  if (f32((word >> ((index & 3u) * 8u)) & 255u) + 0.5 < amount * 256.0) {
    discard;
  }
  return light;
}
