import { type Entity, HeldAsset, type SceneAssetStore, type SceneDiagnostics } from '../../core.ts';
import type { Image, Material, MaterialUse } from '../../render.ts';
import type { MaterialOverride } from './components.ts';

type Values = MaterialUse['values'];

/** The entities whose fields are equal, and so can share draws. */
interface Group {
  readonly key: string;
  readonly members: Set<number>;
  readonly held: HeldAsset<Image>[];
  override: MaterialOverride | undefined;
}

/** One scene's uses of one material. */
export class OverridePool {
  readonly #definition: MaterialUse['definition'];
  readonly #assets: SceneAssetStore;
  readonly #fail: MaterialUse['fail'];
  readonly #onStale: (index: number) => void;
  readonly #imageKeys: string[];
  readonly #byKey = new Map<string, Group>();
  readonly #byIndex = new Map<number, Group>();

  /** `onStale` hears of each entity whose images have changed. */
  constructor(
    definition: MaterialUse['definition'],
    assets: SceneAssetStore,
    diagnostics: SceneDiagnostics,
    onStale: (index: number) => void,
  ) {
    const { name, fields } = (this.#definition = definition);
    this.#assets = assets;
    this.#onStale = onStale;
    this.#imageKeys = Object.keys(fields).filter((key) => fields[key].assetType === 'image');
    this.#fail = (cause) => {
      const message = `The material "${name}" is off: ${cause}`;
      diagnostics.error({ code: 'material-failed', message });
    };
  }

  get isEmpty(): boolean {
    return this.#byIndex.size === 0;
  }

  /** The override that the entity at `index` was last given. */
  of(index: number): MaterialOverride | undefined {
    return this.#byIndex.get(index)?.override;
  }

  join(index: number, entity: Entity, values: Values): MaterialOverride {
    const key = JSON.stringify(values);
    const group = this.#byKey.get(key) ?? this.#createGroup(key);
    group.override ??= this.#createOverride(group, entity);
    // Only now, so that an image that both groups use stays loaded.
    if (this.#byIndex.get(index) !== group) this.leave(index);
    group.members.add(index);
    this.#byIndex.set(index, group);
    return group.override;
  }

  leave(index: number): void {
    const group = this.#byIndex.get(index);
    this.#byIndex.delete(index);
    group?.members.delete(index);
    if (group?.members.size !== 0) return;
    this.#byKey.delete(group.key);
    for (const image of group.held) image.get('');
  }

  #createGroup(key: string): Group {
    const onChange = (): void => {
      group.override = undefined;
      for (const index of group.members) this.#onStale(index);
    };
    const held = this.#imageKeys.map(() => new HeldAsset<Image>(this.#assets, 'image', onChange));
    const group: Group = { key, members: new Set(), held, override: undefined };
    this.#byKey.set(key, group);
    return group;
  }

  #createOverride({ key, held }: Group, entity: Entity): MaterialOverride {
    const values = JSON.parse(key) as Values;
    const images = Object.fromEntries(
      this.#imageKeys.map((name, i) => [name, held[i].get(String(values[name] ?? ''), entity)]),
    );
    const custom = { definition: this.#definition, values, images, fail: this.#fail };
    const overridden = new WeakMap<Material, Material>();
    return {
      apply(base) {
        const material = overridden.get(base) ?? { ...base, custom };
        overridden.set(base, material);
        return material;
      },
    };
  }
}
