// The types of the tags and events that belong to no feature's folder. Each feature has the rest in
// its own elements.ts.
import type { SceneState } from '../src/game/markup/tag-links.ts';
import type { prefabFields } from '../src/game/prefabs/prefab-fields.ts';
import type { RuleEvent, ruleFields } from '../src/game/rules/rule-fields.ts';
import type { varTag } from '../src/game/rules/var-tag.ts';
import type { Autosave, Saved } from '../src/game/saves/settings.ts';
import type { assetTag } from '../src/game/scenes/asset-tag.ts';
import type { sceneFields } from '../src/game/scenes/scene-fields.ts';
import type { Transition } from '../src/game/scenes/transition.ts';
import type {
  DomEvents,
  ElementOf,
  FieldProperties,
  OwnProperties,
  PrefixedProperties,
} from '../src/runtime/elements.ts';
import type { Progress } from '../src/runtime/loading.ts';
import type { ValuesOf } from '../src/schema/field.ts';
import type { GameWorld } from './game-world.ts';
import type { ProblemDetail } from './markup/announce.ts';
import type { Ui } from './ui/settings.ts';

export type { GameEntity, GameScene } from '../src/runtime/elements.ts';

/** `<game-mesh>`. */
export type GameMesh = ElementOf<'game-mesh'>;
/** `<game-model>`. */
export type GameModel = ElementOf<'game-model'>;
/** `<game-terrain>`. */
export type GameTerrain = ElementOf<'game-terrain'>;
/** `<game-particles>`. */
export type GameParticles = ElementOf<'game-particles'>;
/** `<game-text>`. */
export type GameText = ElementOf<'game-text'>;
/** `<game-camera>`. */
export type GameCamera = ElementOf<'game-camera'>;
/** `<game-dialog>`. */
export type GameDialog = ElementOf<'game-dialog'>;
/** `<game-light>`. */
export type GameLight = ElementOf<'game-light'>;
/** `<game-trigger>`. */
export type GameTrigger = ElementOf<'game-trigger'>;
/** `<game-joint>`. */
export type GameJoint = ElementOf<'game-joint'>;
/** `<game-player>`. */
export type GamePlayer = ElementOf<'game-player'>;
/** `<game-sound>`. */
export type GameSound = ElementOf<'game-sound'>;

/** The `detail` of the events that the engine raises without any feature, by the name after `game-`. */
export interface WorldEvents {
  /** An action has been pressed or released. */
  action: { readonly name: string; readonly down: boolean };
  /** A rule, a HUD's button or a story has sent a signal. */
  signal: { readonly name: string };
  /** Loading has come further. */
  progress: Progress;
  /** Something has failed, and the rest runs. Cancel it to keep it off the console. */
  error: ProblemDetail;
  /** The markup or a script has a mistake. Cancel it to keep it off the console. */
  warning: ProblemDetail;
  /** A scene that the game is to switch to has begun to load. */
  sceneloadstart: { readonly name: string };
  /** A scene that the game is to switch to has loaded. */
  sceneload: { readonly name: string };
  /** A scene that the game was to switch to could not be loaded. */
  sceneerror: { readonly name: string } & Omit<ProblemDetail, 'element'>;
  /** The game has switched scenes. */
  scenechange: { readonly from: string; readonly to: string };
}

declare global {
  namespace GameElements {
    interface WorldElement
      extends
        GameWorld,
        FieldProperties<typeof Autosave, 'autosave'>,
        FieldProperties<typeof Ui, 'ui'> {
      autosave: string;
      ui: boolean;
    }

    interface SceneElement
      extends
        ValuesOf<typeof sceneFields>,
        FieldProperties<typeof Saved, 'saved'>,
        PrefixedProperties<typeof Transition, 'transition', 'duration'> {
      saved: boolean;
      /** How much of it has loaded. */
      readonly state: SceneState;
      /** Loads the scene's file, and unless `settings` is all that is asked for, its assets. */
      load(level?: 'settings' | 'assets'): Promise<void>;
      /** Releases the assets of a scene that is not running. */
      unload(): void;
    }

    interface Tags {
      'game-world': WorldElement;
      'game-scene': SceneElement;
      'game-asset': HTMLElement & OwnProperties<typeof assetTag>;
      'game-hud': HTMLElement;
      'game-item': HTMLElement & { of: string };
      'game-on': HTMLElement &
        Omit<ValuesOf<typeof ruleFields>, 'event'> & { event: RuleEvent | null };
      'game-var': HTMLElement & OwnProperties<typeof varTag>;
      'game-prefab': HTMLElement & ValuesOf<typeof prefabFields>;
    }
  }

  interface GlobalEventHandlersEventMap extends DomEvents<WorldEvents> {}
}
