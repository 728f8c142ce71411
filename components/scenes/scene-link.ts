import type { FileAttribute } from '../../src/assets/scene-file/scene-file.ts';
import type { StoredOf } from '../../src/schema/field.ts';
import * as field from '../../src/schema/types/index.ts';
import { ExtensionLink } from '../markup/extension-link.ts';
import { readAttributes } from '../markup/plain-link.ts';
import { adoptReflectedProperties } from '../reflected-properties.ts';
import type { Reporter } from '../world/reporter.ts';
import type { SceneState } from './scene-definition.ts';

/** The attributes of `<game-scene>` that are no extension's. Each is mirrored by a property. */
export const sceneFields = {
  name: field.text({ help: 'What `goto()` and the world’s `scene` call it.' }),
  src: field.asset({ help: 'An HTML file of game tags, or a glTF level.' }),
  version: field.number({
    default: 1,
    min: 1,
    help: 'In a scene file, the version of its format.',
  }),
  preload: field.choice(['none', 'settings', 'assets'], {
    help: 'How much to load before the scene is asked for.',
  }),
  keep: field.flag({ help: 'Its assets stay loaded after the game has left it.' }),
  disabled: field.flag({ help: 'Freezes it: no drawing, physics or sound.' }),
  overlay: field.flag({ help: 'It runs over the current scene, unless it is disabled.' }),
  pauses: field.flag({ help: 'While this overlay shows, the scenes beneath it stand still.' }),
};

/** A scene as its started world knows it. */
export interface SceneControl {
  readonly state: SceneState;
  prepare(level: 'settings' | 'assets'): Promise<void>;
  unload(): void;
}

/** Ties a `<game-scene>` to its extensions, for which its file gives what the tag leaves out. */
export class SceneLink extends ExtensionLink {
  control: SceneControl | undefined;
  #inherited: readonly FileAttribute[] = [];

  read(reporter?: Reporter): StoredOf<typeof sceneFields> {
    return readAttributes(this.element, sceneFields, reporter);
  }

  inherit(attributes: readonly FileAttribute[]): void {
    const before = this.#inherited;
    this.#inherited = attributes.filter(({ name }) => !Object.hasOwn(sceneFields, name));
    this.applyNames([...before, ...this.#inherited].map(({ name }) => name));
  }

  override adoptProperties(): void {
    adoptReflectedProperties(this.element, sceneFields);
    super.adoptProperties();
  }

  override attributeChanged(name: string): void {
    if (Object.hasOwn(sceneFields, name)) this.roster?.listener?.onChange(this);
    else super.attributeChanged(name);
  }

  protected override authoredNames(): string[] {
    return [...new Set([...this.#inherited.map(({ name }) => name), ...super.authoredNames()])];
  }

  override authored(attribute: string): unknown {
    return this.#fromFile(attribute)?.value ?? super.authored(attribute);
  }

  override baseUrl(attribute: string): string | undefined {
    return this.#fromFile(attribute)?.url ?? super.baseUrl(attribute);
  }

  #fromFile(attribute: string): FileAttribute | undefined {
    if (this.presets?.has(attribute) || this.element.hasAttribute(attribute)) return undefined;
    return this.#inherited.find(({ name }) => name === attribute);
  }
}
