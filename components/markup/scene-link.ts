import { sceneFiles } from '../../src/assets/caches.ts';
import type { SceneFile } from '../../src/assets/scene-file/load-scene-file.ts';
import type { SceneExtension } from '../../src/runtime/define-extension.ts';
import type { AssetHandle } from '../../src/runtime/scene-assets.ts';
import type { Slot } from '../../src/schema/declaration.ts';
import * as field from '../../src/schema/types/index.ts';
import type { Reporter } from '../world/reporter.ts';
import { FieldLink } from './field-link.ts';
import type { Roster } from './roster.ts';
import type { SceneBinding } from './scene-binding.ts';
import { buildTags } from './scene-file-tags.ts';

export const sceneFields = {
  name: field.text({ help: 'A name for the scene.' }),
  src: field.asset({ help: 'An HTML file of game tags, which become children of the scene.' }),
};

interface Source {
  readonly url: string;
  readonly handle: AssetHandle<SceneFile>;
  attributes: ReadonlyMap<string, string>;
  elements: readonly Element[];
}

/** Ties a `<game-scene>` to the extensions of its runtime, and brings in its file. */
export class SceneLink extends FieldLink<SceneExtension> {
  roster: Roster | undefined = undefined;
  #scene: SceneBinding | undefined;
  #source: Source | undefined;

  protected get reporter(): Reporter | undefined {
    return this.#scene?.reporter;
  }

  bind(scene: SceneBinding): void {
    this.#closeSource();
    this.#scene = scene;
    scene.element = this.element;
    this.#applyAll(this.authoredNames());
    this.#openSource();
  }

  /** Does nothing if the tag has gone on to a scene in another world. */
  unbind(scene: SceneBinding | undefined): void {
    if (scene !== this.#scene) return;
    this.#closeSource();
    this.#scene = undefined;
  }

  override attributeChanged(name: string): void {
    if (name === 'src') this.#openSource();
    else if (name !== 'name') super.attributeChanged(name);
  }

  getProperty({ attribute, declaration, key, field }: Slot<SceneExtension>): unknown {
    if (!field || key === undefined) return undefined;
    const live = this.#scene?.world.resources.get(declaration);
    return field.toValue(live ? live[key] : this.parseAuthored(attribute, field));
  }

  setProperty(slot: Slot<SceneExtension>, input: unknown): void {
    if (
      !slot.field ||
      (this.#scene && this.parse(slot.attribute, slot.field, input) === undefined)
    ) {
      return;
    }
    // Nothing else changes an extension, so the preset is its live value too.
    this.preset(slot, input);
    this.apply(slot);
  }

  protected apply({ attribute, declaration, key, field }: Slot<SceneExtension>): void {
    if (!this.#scene || !field || key === undefined) return;
    this.#scene.world.resources.get(declaration)[key] = this.parseAuthored(attribute, field);
  }

  protected override authored(attribute: string): unknown {
    return super.authored(attribute) ?? this.#source?.attributes.get(attribute) ?? null;
  }

  protected override baseUrl(attribute: string): string | undefined {
    const isInherited =
      super.authored(attribute) === null && this.#source?.attributes.has(attribute);
    return isInherited ? this.#source?.url : super.baseUrl(attribute);
  }

  #applyAll(names: Iterable<string>): void {
    for (const name of names) {
      const slot = this.table.get(name);
      if (slot) this.apply(slot);
      else if (!(name in sceneFields)) this.warnOfUnknown(name);
    }
  }

  #openSource(): void {
    const scene = this.#scene;
    const url = this.parseAuthored('src', sceneFields.src) as string;
    if (!scene || url === (this.#source?.url ?? '')) return;
    this.#closeSource();
    if (!url) return;
    const { assets } = scene.runtime;
    const build = (): void => {
      const file = assets.get(source.handle);
      scene.awaitsFile = false;
      scene.version++;
      if (!file) return;
      source.attributes = new Map(file.attributes.map(({ name, value }) => [name, value]));
      source.elements = buildTags(file.tags, url, this.element, scene.reporter);
      this.#applyAll(source.attributes.keys());
    };
    const handle = assets.request(sceneFiles, url, undefined, build);
    const source: Source = { url, handle, attributes: new Map(), elements: [] };
    this.#source = source;
    scene.awaitsFile = true;
    if (assets.get(handle)) build();
  }

  #closeSource(): void {
    const source = this.#source;
    if (!source || !this.#scene) return;
    this.#source = undefined;
    this.#scene.awaitsFile = false;
    this.#scene.runtime.assets.release(source.handle);
    for (const element of source.elements) element.remove();
    this.#applyAll(source.attributes.keys());
  }
}
