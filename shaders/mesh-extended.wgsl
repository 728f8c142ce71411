// The mesh shader with the parts that many scenes do without.
// DEFORM: skins and morphs. PHYSICAL: see lib/layers.wgsl. LOCAL: point and spot lights.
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
#include <mesh>
