fn latticeValue(cell: vec2f) -> f32 {
  let at = vec2u(vec2i(cell) + 0x100000);
  var bits = (at.x * 0x27d4eb2du) ^ (at.y * 0x165667b1u);
  bits = (bits ^ (bits >> 15u)) * 0x2c1b3c6du;
  return f32(bits >> 16u) / 32768.0 - 1.0;
}

// Smooth noise from -1 to 1 that changes over a length of 1: its gradient, then its value.
fn valueNoise(point: vec2f) -> vec3f {
  // Turned, so that the lattice does not line up with the terrain's.
  let turned = vec2f(point.x * 0.8 + point.y * 0.6, point.y * 0.8 - point.x * 0.6);
  let cell = floor(turned);
  let f = turned - cell;
  let t = f * f * (3.0 - 2.0 * f);
  let left = vec2f(latticeValue(cell), latticeValue(cell + vec2f(0.0, 1.0)));
  let right = vec2f(latticeValue(cell + vec2f(1.0, 0.0)), latticeValue(cell + 1.0));
  let rows = mix(left, right, t.x);
  let g = vec2f(mix(right.x - left.x, right.y - left.y, t.y), rows.y - rows.x) * 6.0 * f * (1.0 - f);
  return vec3f(g.x * 0.8 - g.y * 0.6, g.x * 0.6 + g.y * 0.8, mix(rows.x, rows.y, t.y));
}
