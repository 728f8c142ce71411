// The entry script. It defines <game-world> alone; the other tags come with the engine, which a
// world downloads as it nears the viewport.
import { GameWorld } from './game-world.ts';

export type * from './element-types.ts';
export type { GameWorld };
export type { SceneState } from '../src/game/markup/tag-links.ts';
export type { SpawnAttributes } from '../src/game/prefabs/spawn.ts';
export type { RuleEvent } from '../src/game/rules/rule-fields.ts';
export type { SaveData } from '../src/game/saves/format.ts';
export type { GotoOptions } from '../src/game/scenes/switcher.ts';
export type { GameStats } from '../src/runtime/game.ts';
export type { Progress } from '../src/runtime/loading.ts';
export type { ProblemDetail } from './markup/announce.ts';
export type { MusicPlayer } from './world/sound.ts';

// There is no registry on a server, and a page may include the script twice.
if (globalThis.customElements && !customElements.get('game-world')) {
  customElements.define('game-world', GameWorld);
}
