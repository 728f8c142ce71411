// A tile for each layer of an array of shadow maps, six vertices to a tile.
struct Tiles {
  // As a share of the picture.
  size: vec2f,
  first: f32,
  columns: f32,
}

@group(0) @binding(0) var<uniform> tiles: Tiles;
@group(0) @binding(1) var maps: texture_2d_array<f32>;

struct TilePoint {
  @builtin(position) clip: vec4f,
  @location(0) uv: vec2f,
  // The layer, and the least and greatest depth in it.
  @location(1) map: vec3f,
}

fn depthIn(layer: i32, uv: vec2f) -> f32 {
  let size = vec2f(textureDimensions(maps));
  return textureLoad(maps, vec2i(clamp(uv * size, vec2f(0.0), size - 1.0)), layer, 0).r;
}

@vertex
fn vertexMain(@builtin(vertex_index) index: u32) -> TilePoint {
  let layer = i32(index / 6u);
  let corner = index % 3u + index % 6u / 3u;
  let uv = vec2f(f32(corner & 1u), f32(corner >> 1u));
  // Casters fill little of the range of depth, so a coarse survey finds the part to show.
  var least = 1.0;
  var greatest = 0.0;
  for (var i = 0; i < 1024; i++) {
    let depth = depthIn(layer, (vec2f(f32(i & 31), f32(i >> 5u)) + 0.5) / 32.0);
    least = min(least, depth);
    greatest = max(greatest, select(0.0, depth, depth < 1.0));
  }
  let place = u32(tiles.first) + u32(layer);
  let cell = vec2f(f32(place % u32(tiles.columns)), f32(place / u32(tiles.columns)));
  let at = (cell + mix(vec2f(0.02), vec2f(0.98), vec2f(uv.x, 1.0 - uv.y))) * tiles.size;
  return TilePoint(vec4f(at * 2.0 - 1.0, 0.0, 1.0), uv, vec3f(f32(layer), least, greatest));
}

@fragment
fn fragmentMain(point: TilePoint) -> @location(0) vec4f {
  let depth = depthIn(i32(round(point.map.x)), point.uv);
  let share = saturate((depth - point.map.y) / max(point.map.z - point.map.y, 1e-4));
  return vec4f(select(vec3f(0.0, 0.05, 0.2), vec3f(mix(1.0, 0.25, share)), depth < 1.0), 1.0);
}
