#include "vectors.wgsl"

// A point of a mesh, in world space.
struct SurfacePoint {
  position: vec3f,
  // Of unit length, on the side that is seen.
  normal: vec3f,
  // Towards the camera.
  view: vec3f,
  // 1 on a front face and -1 on a back face.
  side: f32,
  // The instance's colour times the vertex colour.
  color: vec4f,
  // Both UV sets. Without MAPS, these and the tangent are 0.
  uvs: vec4f,
  tangent: vec4f,
}

// All that lighting needs to know of a material at one point.
struct Surface {
  color: vec3f,
  alpha: f32,
  normal: vec3f,
  metalness: f32,
  roughness: f32,
  emissive: vec3f,
  occlusion: f32,
  // What the surface reflects where it is not metal: head-on, and at a grazing angle.
  reflectance: vec3f,
  grazingReflectance: f32,
}
