// Every built-in feature. Declarations and small systems come with the engine; the rest is
// downloaded when a scene first needs it. Within a phase, systems run in this order.
import { loadOnDemand } from '../runtime/define-system.ts';
import './transform/systems.ts';
import './input/systems.ts';
import './look/systems.ts';
import './look/surroundings.ts';
import './passes/components.ts';
import './light/systems.ts';
import './mesh/systems.ts';
import './model/requests.ts';
import './camera/systems.ts';
import './debug/systems.ts';
import './transition/components.ts';
import './saves/components.ts';
import { Rigged } from './camera/components.ts';
import { SIMULATED } from './physics/components.ts';
import { Joint } from './joint/components.ts';
import { Trigger } from './trigger/components.ts';
import { Player } from './player/components.ts';
import './animation/components.ts';
import './audio/files.ts';
import { Sound } from './audio/components.ts';
import './dialog/files.ts';
import { Dialog } from './dialog/components.ts';
import { BEHAVIOURS } from './behaviours/components.ts';
import { Attach, Model } from './model/components.ts';
import { Snow } from './snow/components.ts';
import './terrain/files.ts';
import { Terrain } from './terrain/components.ts';
import { Dissolve } from './dissolve/components.ts';
import { Particles } from './particles/components.ts';
import { Scatter } from './scatter/components.ts';
import { Text } from './text/components.ts';

// A second <script> for the tags is harmless, but each copy of the engine has its own declarations.
const LOADED = Symbol.for('game-elements.engine');
if (Reflect.has(globalThis, LOADED)) {
  console.warn(
    `game-elements: the engine is loaded both from ${Reflect.get(globalThis, LOADED)} and from ${import.meta.url}. Import engine.js from the folder of the page's first game-elements.js, or worlds will not see what it defines.`,
  );
}
Reflect.set(globalThis, LOADED, import.meta.url);

loadOnDemand({
  name: 'model',
  when: [Model, Attach],
  // Together, so that a script can start a clip on a loaded model without waiting.
  load: () => Promise.all([import('./model/systems.ts'), import('./animation/systems.ts')]),
});

loadOnDemand({
  name: 'physics',
  when: SIMULATED,
  load: async () => (await import('./physics/systems.ts')).startPhysics(),
});

loadOnDemand({ name: 'terrain', when: [Terrain], load: () => import('./terrain/systems.ts') });

loadOnDemand({ name: 'snow', when: [Snow], load: () => import('./snow/systems.ts') });

loadOnDemand({ name: 'particle', when: [Particles], load: () => import('./particles/systems.ts') });

loadOnDemand({ name: 'text', when: [Text], load: () => import('./text/systems.ts') });

loadOnDemand({ name: 'scatter', when: [Scatter], load: () => import('./scatter/systems.ts') });

loadOnDemand({ name: 'dissolve', when: [Dissolve], load: () => import('./dissolve/systems.ts') });

loadOnDemand({ name: 'audio', when: [Sound], load: () => import('./audio/systems.ts') });

loadOnDemand({ name: 'dialog', when: [Dialog], load: () => import('./dialog/systems.ts') });

// With a player too, so that the camera that it supplies need not wait.
loadOnDemand({ name: 'camera', when: [Rigged, Player], load: () => import('./camera/rigs.ts') });

loadOnDemand({ name: 'player', when: [Player], load: () => import('./player/systems.ts') });

loadOnDemand({ name: 'trigger', when: [Trigger], load: () => import('./trigger/systems.ts') });

loadOnDemand({ name: 'joint', when: [Joint], load: () => import('./joint/systems.ts') });

loadOnDemand({
  name: 'behaviour',
  when: BEHAVIOURS,
  load: () => import('./behaviours/systems.ts'),
});
