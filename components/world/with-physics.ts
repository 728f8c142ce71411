// The code of physics, for a page that asks for it alongside the engine. Its wasm is then a step nearer.
import '../../src/features/catalog.ts';
import '../../src/features/physics/systems.ts';
