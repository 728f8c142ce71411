// The whole mesh shader, for an effect to add `applyEffect` to.
#include "../mesh.wgsl"
#include "../lib/deform.wgsl"
#include "../lib/layers.wgsl"
#include "../lib/local-lights.wgsl"
