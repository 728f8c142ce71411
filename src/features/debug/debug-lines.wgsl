// Coloured lines in world space, over the picture.
@group(0) @binding(0) var<uniform> viewProjection: mat4x4f;

struct LinePoint {
  @builtin(position) clip: vec4f,
  @location(0) color: vec4f,
}

@vertex
fn vertexMain(@location(0) position: vec3f, @location(1) color: vec4f) -> LinePoint {
  // Rapier's colours are dark, and those of sleeping bodies all but black. Only their hue is kept.
  let brightest = max(max(color.r, color.g), max(color.b, 1e-4));
  let bright = mix(color.rgb / brightest, vec3f(1.0), 0.1);
  return LinePoint(viewProjection * vec4f(position, 1.0), vec4f(bright, 1.0));
}

@fragment
fn fragmentMain(point: LinePoint) -> @location(0) vec4f {
  return point.color;
}
