// For a drawable's shadow pipeline: from the scene's space to the clip space of a shadow map.
@group(0) @binding(0) var<uniform> viewProjection: mat4x4f;
