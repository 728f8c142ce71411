import { type Entity, resource, type ResourceType, type World } from '../ecs/index.ts';
import {
  type Declaration,
  type DeclarationOptions,
  declare,
  storedValues,
} from '../schema/declaration.ts';
import type { Fields, StoredOf } from '../schema/field.ts';
import { Registry } from '../schema/registry.ts';
import type { GameEntity } from './elements.ts';
import type { AssetManager } from './game-assets.ts';
import { gameResource, type Variables } from './game-scope.ts';

/** What an extension can reach of the game that it runs in. */
export interface GameContext {
  /** The `<game-world>`. */
  readonly element: GameElements.WorldElement;
  /** The game's variables. They outlive scene switches. */
  readonly vars: Variables;
  /** Loads files, and gives those that have loaded. */
  readonly assets: AssetManager;
  /** Switches to a scene, as the world's `goto()` does. */
  goto(name: string, options?: { spawn?: string }): Promise<boolean>;
}

/** What a scene's extension can reach of the runtime that it runs in. */
export interface SceneContext {
  /** The `name` of its `<game-scene>`. */
  readonly name: string;
  /** Its entities, components and resources. */
  readonly ecs: World;
  /** The tag of an entity, or null for one that was made in code. */
  elementOf(entity: Entity): GameEntity | null;
}

/** For systems that run users' hooks. */
export const HookContext = resource<{ game: GameContext; scene: SceneContext }>(
  'surroundings',
  undefined,
  { transient: true },
);

/** What an extension does as its scene or game runs. */
export interface ExtensionHooks<Context, State> {
  /** Runs once the settings are known, before assets have loaded. Returns the extension's state. */
  init?(context: Context): State;
  /** Runs once all has loaded, before the first tick. */
  start?(context: Context, state: State): void;
  /** Runs at the start of each tick. */
  update?(context: Context, state: State): void;
  /** Runs when its scene or game ends. */
  stop?(context: Context, state: State): void;
}

/** Declared settings. Systems read them as a resource, which is always there. */
export type Extension<F extends Fields = Fields> = ResourceType<StoredOf<F>> &
  Declaration<F> & {
    readonly hooks: ExtensionHooks<never, never> | ExtensionHooks<never, unknown>;
  };

type Options<F extends Fields, Context, State> = DeclarationOptions<F> & {
  readonly fields: F;
} & ExtensionHooks<Context & { readonly settings: Readonly<StoredOf<NoInfer<F>>> }, State>;

/** The extensions that markup or a script has given any setting, in a scene or in a game. */
export const Configured = resource('configured-extensions', () => new Set<Extension>(), {
  transient: true,
});

export const sceneExtensions = new Registry<Extension>(
  'name src version preload keep overlay pauses disabled state load unload'.split(' '),
);

export const gameExtensions = new Registry<Extension>([
  ...'label poster loading renderer toneMapping exposure antialias manual inspector'.split(' '),
  ...'scene ready stats vars assets music step settled goto save restore hasSave spawn paused'.split(
    ' ',
  ),
]);

/**
 * Settings are read in every frame. V8 allocates a fraction at each read if its key never held anything
 * else, as the `steady` benchmark shows.
 */
function blankOf(fields: Fields): Record<string, unknown> {
  const blank: Record<string, unknown> = {};
  for (const key in fields) blank[key] = null;
  return blank;
}

function define<F extends Fields>(
  registry: Registry<Extension>,
  makeResource: typeof gameResource,
  options: DeclarationOptions<F> & Extension['hooks'],
): Extension<F> {
  const declaration = declare(options);
  const type = makeResource(declaration.name, () =>
    Object.assign(blankOf(declaration.fields), storedValues(declaration)),
  );
  // The resource keeps its identity, which is how worlds know it.
  const extension = Object.assign(type, declaration, { hooks: options });
  registry.add(extension as Extension);
  return extension;
}

/** Declares settings of a scene, and gives `<game-scene>` their attributes and properties. */
export function defineSceneExtension<F extends Fields, State = undefined>(
  options: Options<F, { readonly game: GameContext; readonly scene: SceneContext }, State>,
): Extension<F> {
  return define(sceneExtensions, resource, options);
}

/** Declares settings of a whole game, and gives `<game-world>` their attributes and properties. */
export function defineGameExtension<F extends Fields, State = undefined>(
  options: Options<F, { readonly game: GameContext }, State>,
): Extension<F> {
  return define(gameExtensions, gameResource, options);
}
