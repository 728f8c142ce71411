// Lights a surface as meshes are lit.
#include "frame.wgsl"
#include "../lib/lighting.wgsl"
#include "../lib/local-lights.wgsl"

fn surfacePoint(position: vec3f, normal: vec3f) -> SurfacePoint {
  var point: SurfacePoint;
  point.position = position;
  point.normal = unit(normal);
  point.view = select(unit(frame.eye - position), frame.back, frame.orthographic > 0.0);
  point.side = 1.0;
  return point;
}

fn matteSurface(point: SurfacePoint, color: vec3f) -> Surface {
  return Surface(color, 1.0, point.normal, 0.0, 1.0, vec3f(0.0), 1.0, vec3f(0.04), 1.0);
}

fn surfaceLight(point: SurfacePoint, surface: Surface) -> vec3f {
  return shade(point, surface, 1.0);
}
