// The editors of fields that point at a file or an entity.
import { html } from 'lit';
import { GameEntityBase } from '../../markup/entity-element.ts';
import { sceneOrWorldOf } from '../../markup/places.ts';
import { relativeUrl } from '../model/urls.ts';
import { iconOfAsset, iconOfNode } from '../ui/feature-icons.ts';
import { type MenuItem, openMenu } from '../ui/menu.ts';
import { acceptAssets, button } from '../ui/widgets.ts';
import { textEditor } from './basic.ts';
import type { Control } from './control.ts';

/** A longer list is no help, and the id can be typed. */
const MAX_CHOICES = 200;

function chooser({ label, update }: Control, choices: () => MenuItem[]): unknown {
  const none = { label: 'None', run: () => update(() => null) };
  const open = (source: HTMLElement): void =>
    openMenu(source, label, [none, ...choices().slice(0, MAX_CHOICES)]);
  return button(`Choose ${label.toLowerCase()}`, 'chevron', open, { menu: true, class: 'down' });
}

export function assetEditor(control: Control): unknown {
  const { editor, assets, field, text, baseUrl, update } = control;
  const choose = (url: string): void => update(() => relativeUrl(url, baseUrl));
  // A prefab hands its URLs on as absolute ones.
  const shown = text && /^https?:/.test(text) ? relativeUrl(text, baseUrl) : undefined;
  const fits = (type: string): boolean =>
    type === 'file' || type === (field.assetType ?? type) || field.assetType === 'bytes';
  const choices = (): MenuItem[] =>
    assets
      .list()
      .filter(({ type }) => fits(type))
      .map(({ url, name, folder, type }) => ({
        ...{ label: name, note: folder, icon: iconOfAsset(type) },
        run: () => choose(url),
      }));
  const onDrop = async (event: DragEvent): Promise<void> => {
    event.preventDefault();
    const [url] = await assets.take(event.dataTransfer);
    const entry = assets.list().find((each) => each.url === url);
    if (entry && fits(entry.type)) choose(url);
    else if (entry) editor.say(`${control.label} takes a file of the type ${field.assetType}.`);
  };
  return html`<span class="joined" @dragover=${acceptAssets} @drop=${onDrop}>
    ${textEditor(control, shown)}${chooser(control, choices)}
  </span>`;
}

/** Also for a target, which may be a point. */
export function referenceEditor(control: Control): unknown {
  const { editor, update } = control;
  const choices = (): MenuItem[] => {
    const [first] = editor.selection;
    const near =
      first instanceof Element && (first.closest('game-prefab') ?? sceneOrWorldOf(first));
    return [...(near || editor.world.element).querySelectorAll('[id]')]
      .filter((tag) => tag instanceof GameEntityBase)
      .map((tag) => ({
        ...{ label: `#${tag.id}`, icon: iconOfNode(tag) },
        run: () => update(() => `#${tag.id}`),
      }));
  };
  return html`<span class="joined">${textEditor(control)}${chooser(control, choices)}</span>`;
}
