import { html, nothing } from 'lit';
import { ASSET_DRAG, type AssetCatalog, type AssetEntry } from '../model/assets.ts';
import type { Editor } from '../model/editor.ts';
import { rendered, styled } from '../ui/directives.ts';
import type { Panel } from '../ui/dock.ts';
import { iconOfAsset } from '../ui/feature-icons.ts';
import { icon } from '../ui/icons.ts';
import { acceptAssets, button, emptyNote, searchBox } from '../ui/widgets.ts';
import { AssetDetails, statusOf } from './asset-details.ts';
import { paint, PREVIEW_SIZE, type Previews } from './previews.ts';
import type { ViewActions } from './tree-menus.ts';

/** Each has a picture to make. A search or a folder finds the rest. */
const MAX_TILES = 200;

/** Every folder that leads to an asset, each before those inside it. */
function foldersOf(entries: readonly AssetEntry[]): string[] {
  const paths = entries.flatMap(({ folder }) =>
    [...folder.matchAll(/\//g)].map(({ index }) => folder.slice(0, index + 1)),
  );
  return [...new Set(['', ...paths])].sort();
}

export class AssetsPanel implements Panel {
  readonly title = 'Assets';
  readonly #editor: Editor;
  readonly #assets: AssetCatalog;
  readonly #previews: Previews;
  readonly #view: ViewActions;
  readonly #details: AssetDetails;
  #query = '';
  #folder = '';
  #chosen = '';

  constructor(editor: Editor, assets: AssetCatalog, previews: Previews, view: ViewActions) {
    [this.#editor, this.#assets, this.#previews, this.#view] = [editor, assets, previews, view];
    this.#details = new AssetDetails(editor, assets);
  }

  render(): unknown {
    const entries = this.#assets.list();
    const query = this.#query.trim().toLowerCase();
    const shown = entries.filter(({ folder, name }) =>
      query ? (folder + name).toLowerCase().includes(query) : folder.startsWith(this.#folder),
    );
    const chosen = entries.find(({ url }) => url === this.#chosen);
    const onDrop = async (event: DragEvent): Promise<void> => {
      event.preventDefault();
      this.#show(await this.#assets.addFiles([...(event.dataTransfer?.files ?? [])]));
    };
    const none = query ? 'Nothing matches.' : 'Drop a model, an image or a sound here to try it.';
    return html`<div class="columns" @dragover=${acceptAssets} @drop=${onDrop}>
      <div class="folders">
        <div class="bar">
          ${searchBox('Search the assets', this.#query, (text) => (this.#query = text))}
          ${button('Open a file', 'upload', () => this.#browse())}
        </div>
        <div class="scroll" role="group" aria-label="Folders">
          ${foldersOf(entries).map((folder) => this.#folderRow(folder))}
        </div>
      </div>
      <div class="scroll tiles" role="group" aria-label="Files">
        ${shown.slice(0, MAX_TILES).map((entry) => this.#tile(entry))}
        ${shown.length === 0 ? emptyNote(none) : nothing}
        ${shown.length > MAX_TILES ? emptyNote(`${shown.length - MAX_TILES} more`) : nothing}
      </div>
      ${chosen ? this.#details.render(chosen, () => this.#assets.place(chosen.url, this.#view.spot)) : nothing}
    </div>`;
  }

  #folderRow(folder: string): unknown {
    const parts = folder.split('/').slice(0, -1);
    const choose = (): void => void ([this.#folder, this.#query] = [folder, '']);
    return html`<button
      type="button"
      class="folder"
      aria-pressed=${folder === this.#folder}
      ${styled({ '--depth': parts.length })}
      @click=${choose}
    >
      ${icon('folder')}<span>${parts.at(-1) ?? 'All assets'}</span>
    </button>`;
  }

  #tile(entry: AssetEntry): unknown {
    const { url, name, type, shared } = entry;
    const picture = this.#previews.of(entry, this.#editor.world.game.screen.stats.backend);
    const draw = (canvas: HTMLElement): void =>
      picture && paint(canvas as HTMLCanvasElement, picture);
    const hasErrors = !!shared?.errors.length;
    return html`<button
      type="button"
      class="tile"
      draggable="true"
      title=${entry.folder + name}
      aria-pressed=${url === this.#chosen}
      @click=${() => (this.#chosen = url)}
      @dragstart=${(event: DragEvent) => event.dataTransfer?.setData(ASSET_DRAG, url)}
    >
      <span class="preview">
        ${
          picture
            ? html`<canvas width=${PREVIEW_SIZE} height=${PREVIEW_SIZE} ${rendered(draw)}></canvas>`
            : icon(hasErrors ? 'error' : iconOfAsset(type))
        }
      </span>
      <span class="name">${name}</span>
      <small class=${hasErrors ? 'fault' : ''}>${statusOf(entry)}</small>
    </button>`;
  }

  #browse(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = async () => this.#show(await this.#assets.addFiles([...(input.files ?? [])]));
    input.click();
  }

  #show(urls: readonly string[]): void {
    if (urls.length > 0) [this.#chosen, this.#folder, this.#query] = [urls[0], '', ''];
    this.#editor.invalidate();
  }
}
