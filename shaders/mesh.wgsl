// MAPS: textures, vertex colours or flat shading. MASK: pixels below the alpha cutoff are dropped.
// The flags DEFORM, PHYSICAL and LOCAL need mesh-extended.wgsl.
// CUSTOM: a material supplies `paint`. EFFECT: an effect supplies `applyEffect`.
#variant MAPS
#variant MAPS MASK
#include "lib/instance.wgsl"
#include "lib/lighting.wgsl"
#include "lib/material-surface.wgsl"

struct Varyings {
  @builtin(position) clip: vec4f,
  // w is the instance's scale.
  @location(0) position: vec4f,
  @location(1) normal: vec4f,
  @location(2) color: vec4f,
#if MAPS
  @location(3) uvs: vec4f,
  @location(4) tangent: vec4f,
#endif
#if EFFECT
  @location(5) amount: f32,
#endif
}

@vertex
fn vertexMain(vertex: Vertex) -> Varyings {
  let placed = place(vertex);
  let m = placed.toWorld;
  let position = m * vec4f(placed.position, 1.0);
  var out: Varyings;
  out.clip = frame.viewProjection * vec4f(position, 1.0);
  out.position = vec4f(position, length(m[0]));
  out.normal = vec4f(normalToWorld(m, placed.normal), vertex.normal.w);
  out.color = instanceColor(vertex);
#if MAPS
  out.uvs = vertex.uvs;
  out.tangent = vec4f(unit(m * vec4f(vertex.tangent.xyz, 0.0)), vertex.tangent.w * handedness(m));
#endif
#if EFFECT
  out.amount = textureLoad(traits, tableTexel(vertex.instance, 2u, 1u), 0).y;
#endif
  return out;
}

@fragment
fn fragmentMain(v: Varyings, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  var point: SurfacePoint;
  let toEye = frame.eye - v.position.xyz;
  point.position = v.position.xyz;
  point.view = select(unit(toEye), frame.back, frame.orthographic > 0.0);
  point.side = select(-1.0, 1.0, front);
  point.normal = unit(v.normal.xyz) * point.side;
  point.color = v.color;
#if MAPS
  point.uvs = v.uvs;
  point.tangent = v.tangent;
  let facet = unit(cross(dpdx(point.position), dpdy(point.position)));
  point.normal = select(point.normal, faceForward(facet, -point.view, facet), v.normal.w > 0.5);
#endif
#if CUSTOM
  let surface = paint(point, surfaceAt(point));
#else
  let surface = surfaceAt(point);
#endif
  var light = surface.color;
  if (material.unlit == 0.0) {
    let shaded = shade(point, surface, v.position.w);
    light = select(shaded, light + surface.emissive, v.normal.w < -0.5);
  }
#if MASK
  if (surface.alpha < material.alphaCutoff) {
    discard;
  }
#endif
#if EFFECT
  light = applyEffect(light, point, v.clip.xy, v.amount);
#endif
  light = clamp(light * frame.exposure, vec3f(0.0), vec3f(6e4));
  let clear = 1.0 - saturate((length(toEye) - frame.fogNear) * frame.fogPerMetre);
  if (material.blend > 0.0) {
    // What lies behind is at least as foggy, so a blended surface only has to fade.
    return vec4f(light, 1.0) * (saturate(surface.alpha) * clear);
  }
  var pixel = vec4f(mix(frame.fogColor, light, clear), max(clear, frame.seeThrough));
#if PHYSICAL
  pixel.a *= 1.0 - pageShare * saturate(1.0 - greatest(pixel.rgb));
#endif
  return pixel;
}
