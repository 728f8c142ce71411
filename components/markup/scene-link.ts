import type { FileAttribute } from '../../src/assets/scene-file/scene-file.ts';
import type { SceneControl, SceneTagLink } from '../../src/game/markup/tag-links.ts';
import { sceneFields } from '../../src/game/scenes/scene-fields.ts';
import type { Fields, StoredOf } from '../../src/schema/field.ts';
import { ExtensionLink } from './extension-link.ts';
import { readAttributes } from './parse-field.ts';
import { adoptReflectedProperties } from './reflected-properties.ts';

/** Ties a `<game-scene>` to its extensions, for which its file gives what the tag leaves out. */
export class SceneLink extends ExtensionLink implements SceneTagLink {
  readonly kind = 'scene';
  control: SceneControl | undefined;

  readAttributes<F extends Fields>(fields: F): StoredOf<F> {
    return readAttributes(this.element, fields, this.worldTags?.listener?.reporter);
  }

  inherit(attributes: readonly FileAttribute[]): void {
    const before = this.authored.fromFile ?? [];
    const inherited = attributes.filter(({ name }) => !Object.hasOwn(sceneFields, name));
    this.authored.fromFile = inherited;
    this.applyNames([...before, ...inherited].map(({ name }) => name));
  }

  showHuds(shows: boolean): void {
    this.element.shadowRoot?.querySelector('.huds')?.toggleAttribute('hidden', !shows);
  }

  override adoptProperties(): void {
    adoptReflectedProperties(this.element, sceneFields);
    super.adoptProperties();
  }

  override attributeChanged(name: string): void {
    if (Object.hasOwn(sceneFields, name)) this.worldTags?.listener?.onChange(this);
    else super.attributeChanged(name);
  }
}
