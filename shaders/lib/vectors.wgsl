fn unit(vector: vec3f) -> vec3f {
  return vector * inverseSqrt(max(dot(vector, vector), 1e-36));
}

// -1 for a matrix that mirrors, and otherwise 1.
fn handedness(m: mat4x3f) -> f32 {
  return select(1.0, -1.0, dot(m[0], cross(m[1], m[2])) < 0.0);
}

fn normalToWorld(m: mat4x3f, normal: vec3f) -> vec3f {
  // Cofactors turn normals as the inverse transpose would, apart from length and sign.
  let cofactors = mat3x3f(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  return unit(cofactors * normal) * handedness(m);
}
