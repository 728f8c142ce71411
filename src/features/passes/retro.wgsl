// Rounds colours to a few levels, up or down as a tile of thresholds says.
#include <pass-screen>

// The first of those that components.ts declares.
struct Fields {
  levels: f32,
}

@group(0) @binding(4) var<uniform> fields: Fields;
@group(0) @binding(7) var picture: texture_2d<f32>;
@group(0) @binding(8) var thresholds: texture_2d<f32>;

fn pixel(uv: vec2f) -> vec4f {
  let at = vec2u(uv * frame.size);
  let color = textureLoad(picture, at, 0);
  let threshold = textureLoad(thresholds, at % textureDimensions(thresholds), 0).r;
  let steps = round(fields.levels) - 1.0;
  let rounded = floor(color * steps + (threshold * 255.0 + 0.5) / 256.0) / steps;
  return min(rounded, vec4f(rounded.a));
}
