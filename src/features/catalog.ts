// Every built-in feature. Declarations and small systems come with the engine; the rest is
// downloaded when a scene first needs it. Within a phase, systems run in this order.
import './transform/systems.ts';
import './input/systems.ts';
import './look/systems.ts';
import './light/systems.ts';
import './mesh/systems.ts';
import './model/systems.ts';
import './camera/systems.ts';
import './physics/components.ts';
import './player/components.ts';
