import type { AssetCache } from '../../src/assets/asset-cache.ts';
import { cacheFor } from '../../src/assets/asset-types.ts';
import type { FileTag } from '../../src/assets/scene-file/scene-file.ts';
import { featuresUsing, loadFeature } from '../../src/runtime/registry.ts';
import type { GameAssets, Hold } from '../../src/runtime/game-assets.ts';
import type { Loading } from '../../src/runtime/loading.ts';
import type { Declaration } from '../../src/schema/declaration.ts';
import { type Field, readField } from '../../src/schema/field.ts';
import { partsOf } from '../../src/schema/parts.ts';
import { camelCase, kebabCase } from '../../src/schema/text.ts';
import { attributeText, sourceFiles } from '../markup/attribute-text.ts';
import type { FieldLink } from '../markup/field-link.ts';
import { attributesOfItemTag } from '../markup/list-items.ts';
import type { PlainLink } from '../markup/plain-link.ts';
import { entityTable } from '../../src/game/markup/entity-tables.ts';
import { plainTags } from '../tags/plain-tags.ts';

/** The files and the engine code that some markup will use, found without running it. */
export class Needs {
  readonly #assets = new Map<AssetCache<unknown>, Set<string>>();
  readonly #declarations = new Set<unknown>();
  #lastTable: unknown;

  /** Begins to load it all. The caller lets go of the holds. */
  load(assets: GameAssets, loading: Loading): { holds: Hold<unknown>[]; done: Promise<unknown> } {
    const holds = [...this.#assets].flatMap(([cache, urls]) =>
      [...urls].map((url) => assets.hold(cache, url, () => undefined)),
    );
    const pending = holds.map(({ shared }) => shared).filter(({ state }) => state === 'pending');
    for (const shared of pending) loading.track(shared.settled, shared);
    const features = [...featuresUsing(this.#declarations)].filter(({ load }) => load);
    // A feature that fails is reported by the runtime that asks for it.
    const code = features.map((feature) => loadFeature(feature).catch(() => undefined));
    for (const work of code) loading.track(work);
    return { holds, done: Promise.all([...code, ...pending.map(({ settled }) => settled)]) };
  }

  addLink<D extends Declaration>(link: FieldLink<D>): void {
    if (link.table !== this.#lastTable)
      for (const own of link.table.own) this.#declarations.add(own);
    this.#lastTable = link.table;
    link.forEachAuthoredSlot(({ attribute, declaration, field }) => {
      this.#declarations.add(declaration);
      if (field?.kind !== 'asset' && !field?.item) return;
      this.#addValue(field, link.authored(attribute), link.baseUrl(attribute));
    });
  }

  addPlainLink({ element, fields }: PlainLink): void {
    for (const [key, field] of Object.entries(fields)) {
      this.#addValue(field, attributeText(element, kebabCase(key)), sourceFiles.get(element));
    }
  }

  addFileTags(tags: FileTag['children']): void {
    for (const tag of tags) {
      if (typeof tag === 'string') continue;
      const table = entityTable(tag.name);
      const fields = plainTags.get(tag.name)?.fields;
      const ofItem = attributesOfItemTag(tag);
      for (const own of table?.own ?? []) this.#declarations.add(own);
      for (const { name, value } of tag.attributes) {
        const slot = table?.get(name);
        this.#declarations.add(slot?.declaration);
        this.#addValue(
          slot?.field ?? ofItem?.get(name) ?? fields?.[camelCase(name)],
          value,
          tag.url,
        );
      }
      this.addFileTags(tag.children);
    }
  }

  #addParts(field: Field, value: unknown, baseUrl: string | undefined): void {
    if (typeof value !== 'object' || value === null) return;
    for (const [key, part] of Object.entries(partsOf(field, value) ?? {})) {
      this.#addValue(part, Reflect.get(value, key), baseUrl);
      this.#addParts(part, Reflect.get(value, key), baseUrl);
    }
  }

  #addValue(field: Field | undefined, input: unknown, baseUrl: string | undefined): void {
    const struct = field?.item?.fields && field.item;
    if (struct && Array.isArray(input))
      for (const row of input) this.#addParts(struct, row, baseUrl);
    const { kind, assetType } = field?.item ?? field ?? {};
    if (!field || kind !== 'asset') return;
    for (const url of [readField(field, input, baseUrl)].flat()) {
      if (typeof url !== 'string' || !url) continue;
      const cache = cacheFor(url, assetType);
      this.#assets.set(cache, (this.#assets.get(cache) ?? new Set()).add(url));
    }
  }
}
