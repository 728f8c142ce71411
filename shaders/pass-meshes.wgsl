// The depth of the scene's meshes, for render passes to read.
#variant MAPS
#variant MAPS MASK
#variant MAPS DEFORM
#variant MAPS MASK DEFORM
#include <pass-meshes>
