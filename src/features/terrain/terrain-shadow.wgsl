// Draws a terrain to a shadow map, without its cover: trails then leave the maps as they are.
#include "lib/clipmap.wgsl"
#include <shadow>

@vertex
fn vertexMain(@builtin(vertex_index) index: u32, @location(0) tile: vec3f) -> @builtin(position) vec4f {
  let vertex = tileVertex(index, tile);
  var position = groundAt(vertex.uv);
  if (vertex.morph > 0.0) {
    position = mix(position, groundAt(vertex.coarseUv), vertex.morph);
  }
  return viewProjection * (terrain.toWorld * vec4f(position, 1.0));
}
