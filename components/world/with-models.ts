// All that a model needs, for a page that asks for it alongside the engine. The catalog comes first,
// since systems run in the order in which they are defined.
import '../../src/features/catalog.ts';
import '../../src/features/model/systems.ts';
import '../../src/features/attach/systems.ts';
import '../../src/features/animation/systems.ts';
import '../../src/assets/gltf/load-model.ts';
