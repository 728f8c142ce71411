// The entry script. It defines <game-world> alone; the other tags come with the engine, which a
// world downloads as it nears the viewport.
import { GameWorld } from './game-world.ts';

export type * from './element-types.ts';
export type { GameWorld };

// There is no registry on a server, and a page may include the script twice.
if (globalThis.customElements && !customElements.get('game-world')) {
  customElements.define('game-world', GameWorld);
}
