import {
  defineSceneExtension,
  defineSystem,
  Diagnostics,
  type Extension,
  type Field,
  field,
  type Fields,
  HeldAsset,
  pictureTime,
  SceneAssets,
  type StoredOf,
  takeChanges,
  Time,
} from '../../core.ts';
import { type Image, type PassBehavior, type PassUse, readsTime, Stage } from '../../render.ts';

export interface RenderPassOptions<F extends Fields> extends PassBehavior<
  Readonly<StoredOf<NoInfer<F>>>
> {
  /** In kebab-case. The attribute of this name turns the pass on or off in a scene. */
  readonly name: string;
  readonly help?: string;
  /** Each becomes an attribute of `<game-scene>`, and a member of `fields` in WGSL. */
  readonly fields?: F;
  /** On in every scene that does not turn it off. */
  readonly everywhere?: boolean;
}

/** A scene's settings for a pass, which systems can read and write as a resource. */
export type RenderPass<F extends Fields = Fields> = Extension<
  F & { enabled: Field<boolean, boolean> }
> & {
  /** Takes the pass out of every scene for good. */
  remove(): void;
};

/** Declares a pass, and gives `<game-scene>` its attributes and properties. */
export function defineRenderPass<F extends Fields = Record<never, Field>>(
  options: RenderPassOptions<F>,
): RenderPass<F> {
  const { name, help, wgsl, setup, stage = 'linear' } = options;
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot define the pass "${name}": ${cause}`);
  };
  if ((typeof wgsl === 'string') === !!setup) refuse('it needs either wgsl or setup.');
  if (stage !== 'linear' && stage !== 'display') refuse('stage is "linear" or "display".');
  const definition = { ...options, fields: options.fields ?? {} } as PassUse['definition'];
  const enabled = field.flag({ default: options.everywhere, help });
  const fields: Fields = { ...definition.fields, enabled };
  const extension = defineSceneExtension({ name, help, fields, main: 'enabled' });
  const imageKeys = Object.keys(fields).filter((key) => fields[key].assetType === 'image');
  const animated = options.animated ?? readsTime(wgsl ?? '');
  let removed = false;

  defineSystem({
    name: `${name} pass`,
    phase: 'draw',
    read: { values: extension, time: Time },
    write: { stage: Stage, assets: SceneAssets, diagnostics: Diagnostics },
    setup({ values, stage, assets, diagnostics }) {
      const fail = (cause: string): void =>
        diagnostics.error({ code: 'pass-failed', message: `The pass "${name}" is off: ${cause}` });
      const images: Record<string, Image | undefined> = {};
      const held = imageKeys.map(
        () => new HeldAsset<Image>(assets, 'image', () => stage.scene.touch()),
      );
      return { use: { definition, values, images, fail }, held, seen: {}, isOn: false };
    },
    run({ values, time, stage: { scene } }, state) {
      const { use, held, seen } = state;
      const isOn = values.enabled === true && !removed;
      for (let i = 0; i < held.length; i++) {
        use.images[imageKeys[i]] = held[i].get((isOn && (values[imageKeys[i]] as string)) || '');
      }
      if (isOn && !state.isOn) scene.addPass(use);
      if (!isOn && state.isOn) scene.removePass(use);
      state.isOn = isOn;
      if (isOn && takeChanges(seen, values)) scene.touch();
      if (isOn && animated) scene.setTime(pictureTime(time));
    },
  });
  return Object.assign(extension, { remove: () => void (removed = true) }) as RenderPass<F>;
}
