// The mesh shader with the parts that many scenes do without.
// DEFORM: skins and morphs. PHYSICAL: see lib/layers.wgsl. LOCAL: point and spot lights.
// DISSOLVE: see lib/dissolve.wgsl.
#variant LOCAL
#variant LOCAL MAPS
#variant LOCAL MAPS MASK
#variant MAPS DEFORM
#variant MAPS DEFORM LOCAL
#variant MAPS MASK DEFORM
#variant MAPS MASK DEFORM LOCAL
#variant MAPS MASK PHYSICAL
#variant MAPS MASK PHYSICAL LOCAL
#variant MAPS MASK PHYSICAL DEFORM
#variant MAPS MASK PHYSICAL DEFORM LOCAL
#variant MAPS MASK DISSOLVE
#variant MAPS MASK DISSOLVE LOCAL
#variant MAPS MASK DISSOLVE DEFORM
#variant MAPS MASK DISSOLVE DEFORM LOCAL
#variant MAPS MASK DISSOLVE PHYSICAL
#variant MAPS MASK DISSOLVE PHYSICAL LOCAL
#variant MAPS MASK DISSOLVE PHYSICAL DEFORM
#variant MAPS MASK DISSOLVE PHYSICAL DEFORM LOCAL
#include "mesh.wgsl"
#include "lib/deform.wgsl"
#include "lib/dissolve.wgsl"
#include "lib/layers.wgsl"
#include "lib/local-lights.wgsl"
