// One triangle that covers the target, at the far plane.
struct ScreenPoint {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
}

@vertex
fn vertexMain(@builtin(vertex_index) index: u32) -> ScreenPoint {
  let uv = vec2f(f32(index & 1u), f32(index >> 1u)) * 2.0;
  return ScreenPoint(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 1.0, 1.0), uv);
}
