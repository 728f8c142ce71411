// All that a model needs, for a page that asks for it alongside the engine. The catalog comes first,
// since systems run in the order in which they are defined.
import './catalog.ts';
import './model/systems.ts';
import './animation/systems.ts';
import '../assets/gltf/load-model.ts';
