import { html, nothing } from 'lit';
import { importFields } from '../../../src/assets/import-options.ts';
import type { Model } from '../../../src/assets/model.ts';
import type { Image } from '../../../src/render/material.ts';
import { kebabCase, messageOf } from '../../../src/schema/text.ts';
import type { Field } from '../../../src/schema/field.ts';
import { helpText } from '../../../src/schema/help.ts';
import type { Control } from '../editors/control.ts';
import { editorOf } from '../editors/index.ts';
import type { AssetCatalog, AssetEntry } from '../model/assets.ts';
import type { Editor } from '../model/editor.ts';
import { titleCase } from '../model/nodes.ts';
import { isDropped } from '../model/urls.ts';
import { counted, faultOf, sizeText, textOf, valueOf } from '../model/values.ts';
import { button } from '../ui/widgets.ts';

const OPTIONS: Record<string, (keyof typeof importFields)[] | undefined> = {
  image: ['filter', 'wrap', 'colorSpace'],
  model: ['scale', 'filter', 'wrap'],
};

/** Its size once it has loaded, and until then its state. */
export function statusOf({ shared }: AssetEntry): string {
  if (shared?.state === 'ready')
    return shared.bytes.received ? sizeText(shared.bytes.received) : 'Loaded';
  return shared ? { pending: 'Loading…', failed: 'Failed' }[shared.state] : 'Not loaded';
}

function factsOf({ shared, type }: AssetEntry): string[] {
  if (!shared?.value) return [];
  const [image, model] = [shared.value as Image, shared.value as Model];
  if (type === 'image') return [`${image.width} × ${image.height}`];
  return type === 'model'
    ? [counted(model.nodes.length, 'node'), counted(model.clips.length, 'clip')]
    : [];
}

/** One asset's facts, errors and import options. */
export class AssetDetails {
  readonly #editor: Editor;
  readonly #assets: AssetCatalog;
  /** Options that wait for Apply, as attribute text. */
  #draft = { url: '', options: new Map<string, string | null>() };

  constructor(editor: Editor, assets: AssetCatalog) {
    this.#editor = editor;
    this.#assets = assets;
  }

  render(entry: AssetEntry, addToScene: () => void): unknown {
    const { url, name, type, shared } = entry;
    const editor = this.#editor;
    if (this.#draft.url !== url) this.#draft = { url, options: new Map() };
    const { options } = this.#draft;
    const tag = this.#assets.importTag(url);
    const apply = (): void => {
      this.#assets.applyOptions(url, options);
      options.clear();
    };
    const reload = (): void =>
      void editor.world.game.assets.reload(url).then(
        () => editor.say(`Reloaded ${name}.`),
        (error: unknown) => editor.say(messageOf(error)),
      );
    const player = html`<audio controls preload="none" aria-label=${name} src=${url}></audio>`;
    return html`<div class="scroll details" role="group" aria-label="Asset details">
      <strong title=${url}>${name}</strong>
      <p>${[titleCase(type), statusOf(entry), ...factsOf(entry)].join(' · ')}</p>
      ${shared?.errors.map(({ message }) => html`<p class="fault">${message}</p>`)}
      ${type === 'audio' && !isDropped(url) ? player : nothing}
      ${OPTIONS[type]?.map((key) => this.#option(key, importFields[key], tag))}
      <div class="actions">
        ${OPTIONS[type] ? button('Apply', undefined, apply, { disabled: options.size === 0, class: 'primary' }) : nothing}
        ${button('Reload', undefined, reload, { disabled: !shared })}
        ${button('Add to scene', undefined, addToScene, { disabled: !/^(model|image|audio)$/.test(type) })}
      </div>
    </div>`;
  }

  #option(key: string, field: Field, tag: Element | undefined): unknown {
    const editor = this.#editor;
    const { options } = this.#draft;
    const current = (): string | null =>
      (options.has(key) ? options.get(key) : tag?.getAttribute(kebabCase(key))) ?? null;
    const control: Control = {
      ...{ editor, assets: this.#assets, field, text: current(), baseUrl: document.baseURI },
      label: titleCase(key),
      attribute: kebabCase(key),
      values: [valueOf(field, current())],
      update(next) {
        const text = textOf(field, next(valueOf(field, current())));
        const fault = faultOf(field, text);
        if (fault) editor.say(fault);
        else options.set(key, text);
        editor.invalidate();
      },
    };
    return html`<div class="row">
      <span class="label" title=${helpText(field.help)}>${control.label}</span>
      <span class="value">${editorOf(control)}</span>
    </div>`;
  }
}
