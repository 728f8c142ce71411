// The tags as TypeScript sees them. Their properties derive from the declarations.
import type { Entity } from '../src/ecs/index.ts';
import type { Animation } from '../src/features/animation/components.ts';
import type { Attach } from '../src/features/attach/components.ts';
import type { Music, Muted, Sound, Volume } from '../src/features/audio/components.ts';
import type { SoundMembers } from '../src/features/audio/members.ts';
import type { Camera } from '../src/features/camera/components.ts';
import type {
  CameraMembers,
  ParticleMembers,
  PlayerMembers,
  TerrainMembers,
  TextMembers,
} from '../src/features/catalog.ts';
import type { DebugView } from '../src/features/debug/components.ts';
import type { Dialog } from '../src/features/dialog/components.ts';
import type { DialogEvents, DialogMembers } from '../src/features/dialog/members.ts';
import type { Dissolve, Sightline } from '../src/features/dissolve/components.ts';
import type { actionTag } from '../src/features/input/action-tag.ts';
import type { Joint } from '../src/features/joint/components.ts';
import type { Light } from '../src/features/light/components.ts';
import type {
  Ambient,
  Background,
  Environment,
  Fog,
  SkyPictures,
} from '../src/features/look/components.ts';
import type { Mesh } from '../src/features/mesh/components.ts';
import type { Model } from '../src/features/model/components.ts';
import type { ModelMembers } from '../src/features/model/members.ts';
import type { Particles } from '../src/features/particles/components.ts';
import type { Bloom, Retro } from '../src/features/passes/components.ts';
import type { Body, Collider, Gravity } from '../src/features/physics/components.ts';
import type { BodyMembers, CollideDetail } from '../src/features/physics/members.ts';
import type { Player } from '../src/features/player/components.ts';
import type { Clearing, Scatter } from '../src/features/scatter/components.ts';
import type { PressesSnow, Snow } from '../src/features/snow/components.ts';
import type { Terrain } from '../src/features/terrain/components.ts';
import type { Text } from '../src/features/text/components.ts';
import type { Trigger } from '../src/features/trigger/components.ts';
import type { SceneState } from '../src/game/markup/tag-links.ts';
import type { prefabFields } from '../src/game/prefabs/prefab-fields.ts';
import type { ruleFields } from '../src/game/rules/rule-fields.ts';
import type { varTag } from '../src/game/rules/var-tag.ts';
import type { assetTag } from '../src/game/scenes/asset-tag.ts';
import type { sceneFields } from '../src/game/scenes/scene-fields.ts';
import type { Transition } from '../src/game/scenes/transition.ts';
import type { Progress } from '../src/runtime/loading.ts';
import type { Declaration } from '../src/schema/declaration.ts';
import type { ValuesOf } from '../src/schema/field.ts';
import type { Vector3 } from '../src/schema/types/vector.ts';
import type { GameWorld } from './game-world.ts';
import type { ProblemDetail } from './markup/announce.ts';
import type * as behaviours from '../src/features/behaviours/components.ts';

type Own<D extends Declaration> = ValuesOf<D['fields']>;

/** `body` for the main field, and `bodyMass` and so on for each field. */
type Prefixed<D extends Declaration, Name extends string, Main extends keyof Own<D>> = {
  [Key in keyof Own<D> & string as `${Name}${Capitalize<Key>}`]: Own<D>[Key];
} & Record<Name, Own<D>[Main] | null>;

export interface GameEntity
  extends
    HTMLElement,
    SoundMembers,
    Prefixed<typeof Sound, 'sound', 'src'>,
    ParticleMembers,
    Prefixed<typeof Particles, 'particles', 'rate'>,
    Prefixed<typeof Dissolve, 'dissolve', 'amount'>,
    Prefixed<typeof Clearing, 'clearing', 'radius'>,
    Prefixed<typeof Attach, 'attach', 'node'>,
    BodyMembers,
    Prefixed<typeof Trigger, 'trigger', 'shape'>,
    Prefixed<typeof Joint, 'joint', 'type'>,
    Prefixed<typeof behaviours.Spin, 'spin', 'speed'>,
    Prefixed<typeof behaviours.Bob, 'bob', 'height'>,
    Prefixed<typeof behaviours.Path, 'path', 'points'>,
    Prefixed<typeof behaviours.Chase, 'chase', 'target'>,
    Prefixed<typeof behaviours.FaceCamera, 'faceCamera', 'mode'>,
    Prefixed<typeof behaviours.Lifetime, 'lifetime', 'seconds'>,
    Prefixed<typeof behaviours.Tween, 'tween', 'field'>,
    Prefixed<typeof PressesSnow, 'pressesSnow', 'enabled'>,
    Prefixed<typeof Body, 'body', 'type'>,
    Prefixed<typeof Collider, 'collider', 'shape'> {
  get position(): Vector3;
  set position(value: readonly number[] | string);
  get rotation(): Vector3;
  set rotation(value: readonly number[] | string);
  get scale(): Vector3;
  set scale(value: readonly number[] | number | string);
  /** The name of the prefab that it inherits from. */
  prefab: string;
  /** Takes it out of the game. Unlike `remove()`, it is back when its scene starts again. */
  despawn(): void;
  /** The handle of the entity while its scene runs. */
  readonly entity: Entity | null;
}

export interface GameScene
  extends
    HTMLElement,
    ValuesOf<typeof sceneFields>,
    Prefixed<typeof Transition, 'transition', 'duration'>,
    Prefixed<typeof Music, 'music', 'src'>,
    Prefixed<typeof Background, 'background', 'color'>,
    Prefixed<typeof Ambient, 'ambient', 'color'>,
    Prefixed<typeof Environment, 'environment', 'src'>,
    Prefixed<typeof SkyPictures, 'sky', 'src'>,
    Prefixed<typeof Sightline, 'sightline', 'target'>,
    Prefixed<typeof Bloom, 'bloom', 'enabled'>,
    Prefixed<typeof Retro, 'retro', 'enabled'>,
    Prefixed<typeof DebugView, 'debugView', 'mode'>,
    Prefixed<typeof Fog, 'fog', 'color'>,
    Prefixed<typeof Gravity, 'gravity', 'acceleration'> {
  saved: boolean;
  readonly state: SceneState;
  /** Loads the scene's file, and unless `settings` is all that is asked for, its assets. */
  load(level?: 'settings' | 'assets'): Promise<void>;
  /** Releases the assets of a scene that is not running. */
  unload(): void;
}

export interface GameMesh extends GameEntity, Own<typeof Mesh> {}
export interface GameModel
  extends
    GameEntity,
    Own<typeof Model>,
    Prefixed<typeof Animation, 'animation', 'clip'>,
    Prefixed<typeof Scatter, 'scatter', 'count'>,
    ModelMembers {}
export interface GameTerrain
  extends GameEntity, Own<typeof Terrain>, Prefixed<typeof Snow, 'snow', 'depth'>, TerrainMembers {}
export interface GameParticles extends Omit<GameEntity, 'lifetime'>, Own<typeof Particles> {}
export interface GameText extends GameEntity, Own<typeof Text>, TextMembers {}
export interface GameCamera extends GameEntity, Own<typeof Camera>, CameraMembers {}
export interface GameDialog extends GameEntity, Own<typeof Dialog>, DialogMembers {}
export interface GameLight extends GameEntity, Own<typeof Light> {}
export interface GameTrigger extends GameEntity, Own<typeof Trigger> {}
export interface GameJoint extends GameEntity, Own<typeof Joint> {}
export interface GamePlayer extends GameEntity, Own<typeof Player>, PlayerMembers {}
export interface GameSound extends GameEntity, Own<typeof Sound> {}

type Members<Tag> = Tag extends keyof GameElementsMembers ? GameElementsMembers[Tag] : HTMLElement;
type Properties<Tag> = Tag extends keyof GameElementsProperties
  ? GameElementsProperties[Tag]
  : unknown;

type GameTags = {
  [Tag in keyof GameElementsMembers | keyof GameElementsProperties]: Members<Tag> &
    Omit<Properties<Tag>, keyof Members<Tag>>;
};

declare global {
  /** A property for every attribute of each tag. The build writes them from the declarations. */
  interface GameElementsProperties {}

  interface HTMLElementTagNameMap extends GameTags {}

  /** What each tag has besides, such as methods. */
  interface GameElementsMembers {
    'game-world': GameWorld &
      Prefixed<typeof Volume, 'volume', 'master'> &
      Prefixed<typeof Muted, 'muted', 'on'>;
    'game-scene': GameScene;
    'game-entity': GameEntity;
    'game-mesh': GameMesh;
    'game-model': GameModel;
    'game-terrain': GameTerrain;
    'game-particles': GameParticles;
    'game-text': GameText;
    'game-camera': GameCamera;
    'game-dialog': GameDialog;
    'game-light': GameLight;
    'game-player': GamePlayer;
    'game-sound': GameSound;
    'game-trigger': GameTrigger;
    'game-joint': GameJoint;
    'game-action': HTMLElement & ValuesOf<typeof actionTag.fields>;
    'game-asset': HTMLElement & ValuesOf<typeof assetTag.fields>;
    'game-hud': HTMLElement;
    'game-item': HTMLElement & { of: string };
    'game-on': HTMLElement & ValuesOf<typeof ruleFields>;
    'game-var': HTMLElement & ValuesOf<typeof varTag.fields>;
    'game-prefab': HTMLElement & ValuesOf<typeof prefabFields>;
  }

  interface GlobalEventHandlersEventMap {
    'game-action': CustomEvent<{ readonly name: string; readonly down: boolean }>;
    'game-dialogline': CustomEvent<DialogEvents['line']>;
    'game-dialogchoices': CustomEvent<DialogEvents['choices']>;
    'game-dialogend': CustomEvent<null>;
    'game-parry': CustomEvent<DialogEvents['parry']>;
    'game-respawn': CustomEvent<null>;
    'game-statechange': CustomEvent<Readonly<Record<'machine' | 'from' | 'to', string>>>;
    'game-animationend': CustomEvent<{ readonly clip: string }>;
    'game-soundend': CustomEvent<null>;
    'game-collide': CustomEvent<CollideDetail>;
    'game-enter': CustomEvent<{ readonly other: HTMLElement | null }>;
    'game-exit': CustomEvent<{ readonly other: HTMLElement | null }>;
    'game-pathend': CustomEvent<null>;
    'game-tweenend': CustomEvent<{ readonly field: string }>;
    'game-error': CustomEvent<ProblemDetail>;
    'game-warning': CustomEvent<ProblemDetail>;
    'game-progress': CustomEvent<Progress>;
    'game-signal': CustomEvent<{ readonly name: string }>;
    'game-sceneloadstart': CustomEvent<{ readonly name: string }>;
    'game-sceneload': CustomEvent<{ readonly name: string }>;
    'game-sceneerror': CustomEvent<{ readonly name: string } & Omit<ProblemDetail, 'element'>>;
    'game-scenechange': CustomEvent<{ readonly from: string; readonly to: string }>;
  }
}
