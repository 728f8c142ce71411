// The paints of the debug views, as paints.ts numbers them.
#variant MAPS PIXEL
#variant MAPS MASK PIXEL
#variant MAPS DEFORM PIXEL
#variant MAPS MASK DEFORM PIXEL
#include <pass-meshes>

struct Fields {
  paint: f32,
  // For depth: the camera's forward axis, and the metres along it that the shades span.
  forwardX: f32,
  forwardY: f32,
  forwardZ: f32,
  nearest: f32,
  farthest: f32,
  spare: vec2f,
}

@group(0) @binding(4) var<uniform> fields: Fields;

fn uvPaint(uv: vec2f) -> vec3f {
  let cell = floor(uv * 8.0);
  // Exactly 1 is the far side of the first tile, and not the start of the next.
  let inTile = uv - max(ceil(uv) - 1.0, min(floor(uv), vec2f(0.0)));
  return vec3f(inTile, 0.15 + 0.6 * fract((cell.x + cell.y) * 0.5));
}

fn depthPaint(position: vec3f) -> vec3f {
  let metres = dot(position - frame.eye, vec3f(fields.forwardX, fields.forwardY, fields.forwardZ));
  let share = log(max(metres / fields.nearest, 1.0)) / log(fields.farthest / fields.nearest);
  return vec3f(mix(1.0, 0.1, saturate(share)));
}

fn pixel(point: MeshPoint) -> vec4f {
  var color = vec3f(1.0);
  if (fields.paint == 1.0) {
    color = point.normal * 0.5 + 0.5;
  } else if (fields.paint == 2.0) {
    color = uvPaint(point.uv);
  } else if (fields.paint == 3.0) {
    color = depthPaint(point.position);
  } else if (fields.paint == 4.0) {
    let facing = abs(dot(point.normal, unit(frame.eye - point.position)));
    color = vec3f(0.16, 0.19, 0.25) * (0.5 + 0.7 * facing);
  }
  return vec4f(color, 1.0);
}
