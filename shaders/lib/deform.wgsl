// Morphs and skins, from the records that src/render/poses.ts describes.
#if DEFORM
@group(0) @binding(3) var poses: texture_2d<f32>;
// The numbers of vertices and targets, then a position and a normal per target and vertex.
@group(1) @binding(0) var morphs: texture_2d<f32>;

fn poseTexel(record: u32, texel: u32) -> vec4f {
  return textureLoad(poses, tableTexel(record, 3u, texel), 0);
}

fn morphTexel(index: u32) -> vec3f {
  let width = textureDimensions(morphs).x;
  return textureLoad(morphs, vec2u(index % width, index / width), 0).xyz;
}

fn deform(vertex: Vertex, rest: Placed) -> Placed {
  var placed = rest;
  let start = u32(textureLoad(traits, tableTexel(vertex.instance, 2u, 1u), 0).x);
  let counts = vec2u(poseTexel(start, 0u).xy);
  for (var i = 0u; i < counts.y; i++) {
    let morph = poseTexel(start + 1u + counts.x + i, 0u);
    let sizes = morphTexel(0u);
    if (morph.x < sizes.y) {
      let at = 1u + (u32(morph.x) * u32(sizes.x) + vertex.index) * 2u;
      placed.position += morphTexel(at) * morph.y;
      placed.normal += morphTexel(at + 1u) * morph.y;
    }
  }
  if (counts.x > 0u && any(vertex.weights > vec4f(0.0))) {
    var a = vec4f(0.0);
    var b = a;
    var c = a;
    for (var i = 0u; i < 4u; i++) {
      let joint = start + 1u + min(vertex.joints[i], counts.x - 1u);
      a += poseTexel(joint, 0u) * vertex.weights[i];
      b += poseTexel(joint, 1u) * vertex.weights[i];
      c += poseTexel(joint, 2u) * vertex.weights[i];
    }
    let skin = unpackMatrix(a, b, c);
    placed.toWorld = rest.toWorld * mat4x4f(
      vec4f(skin[0], 0.0), vec4f(skin[1], 0.0), vec4f(skin[2], 0.0), vec4f(skin[3], 1.0),
    );
  }
  return placed;
}
#endif
