import type { AssetCache } from '../../assets/asset-cache.ts';
import { cacheFor } from '../../assets/asset-types.ts';
import type { FileTag } from '../../assets/scene-file/scene-file.ts';
import type { GameAssets, Hold } from '../../runtime/game-assets.ts';
import type { Loading } from '../../runtime/loading.ts';
import { featuresUsing, loadFeature } from '../../runtime/registry.ts';
import type { Declaration } from '../../schema/declaration.ts';
import { type Field, readField } from '../../schema/field.ts';
import { partsOf } from '../../schema/parts.ts';
import { kebabCase } from '../../schema/text.ts';
import { entityTable } from '../markup/entity-tables.ts';
import type { Page } from '../markup/page.ts';
import { sourceFiles } from '../markup/source-files.ts';
import { fieldOfAttribute } from '../markup/tag-fields.ts';
import type { DataTagLink, FieldsLink } from '../markup/tag-links.ts';

/** The files and the engine code that some markup will use, found without running it. */
export class Dependencies {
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

  addLink<D extends Declaration>({ table, authored }: FieldsLink<D>): void {
    if (table !== this.#lastTable) for (const own of table.own) this.#declarations.add(own);
    this.#lastTable = table;
    for (const { attribute, declaration, field } of authored.slots()) {
      this.#declarations.add(declaration);
      if (field?.kind !== 'asset' && !field?.item) continue;
      this.#addValue(field, authored.input(attribute), authored.baseUrl(attribute));
    }
  }

  addDataLink(page: Page, { element, fields }: DataTagLink): void {
    for (const [key, field] of Object.entries(fields)) {
      if (field.kind !== 'asset' && !field.item) continue;
      this.#addValue(field, page.attributeText(element, kebabCase(key)), sourceFiles.get(element));
    }
  }

  addFileTags(tags: FileTag['children']): void {
    for (const tag of tags) {
      if (typeof tag === 'string') continue;
      const table = entityTable(tag.name);
      for (const own of table?.own ?? []) this.#declarations.add(own);
      for (const { name, value } of tag.attributes) {
        this.#declarations.add(table?.get(name)?.declaration);
        this.#addValue(fieldOfAttribute(tag, name), value, tag.url);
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
