import { html, nothing } from 'lit';
import type { ManagedScene } from '../../../src/game/scenes/managed-scene.ts';
import { isEdited } from '../model/authored.ts';
import type { Editor } from '../model/editor.ts';
import { fileMarkup, pageMarkup } from '../model/export.ts';
import { fileNameOf } from '../model/urls.ts';
import { counted } from '../model/values.ts';
import type { Panel } from '../ui/dock.ts';
import { button, download, dropdown } from '../ui/widgets.ts';

/** More would take long to lay out. Copying gives them all. */
const MAX_LINES = 600;
/** The markup of a larger world is made again only this often, in milliseconds. */
const LARGE_WORLD_DELAY = 2000;
const TOKENS = /(<!--[^]*?-->|<\/?[\w-]+|(?<==)"[^"]*"|>)/;

function highlighted(text: string): unknown[] {
  return text.split(TOKENS).map((token, i) => {
    const kind = token.startsWith('<!--') ? 'comment' : token.startsWith('"') ? 'string' : 'tag';
    return i % 2 ? html`<span class=${kind}>${token}</span>` : token;
  });
}

/** The markup that Copy HTML gives, and that of each edited scene file. */
export class MarkupPanel implements Panel {
  readonly title = 'Markup';
  readonly #editor: Editor;
  /** The URL of the file on show, or empty for the page. */
  #chosen = '';
  #shown = { of: '', until: 0, content: nothing as unknown };

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  textOf(scene?: ManagedScene): string {
    const { authored, world } = this.#editor;
    return scene ? fileMarkup(authored, scene) : pageMarkup(authored, world.element);
  }

  async copy(scene?: ManagedScene): Promise<void> {
    const text = this.textOf(scene);
    try {
      await navigator.clipboard.writeText(text);
      this.#editor.say(`Copied ${counted(text.split('\n').length - 1, 'line')} of HTML.`);
    } catch {
      this.#editor.say('The browser refused the clipboard. Use Download, or the Markup panel.');
    }
  }

  download(scene?: ManagedScene): void {
    const label = this.#editor.world.element.getAttribute('label') ?? '';
    const stem =
      label
        .toLowerCase()
        .match(/[\p{L}\d]+/gu)
        ?.join('-') ?? 'world';
    const name = scene ? fileNameOf(scene.definition.url).replace(/\.\w+$/, '') : stem;
    download(`${name}.html`, this.textOf(scene));
  }

  render(): unknown {
    const edited = [...this.#editor.world.director.scenes].filter(isEdited);
    const scene = edited.find(({ definition }) => definition.url === this.#chosen);
    const files = edited.map(({ definition: { url } }) => [url, fileNameOf(url)] as const);
    const choose = (url: string): void => void (this.#chosen = url);
    const bar = html`<div class="bar">
      ${dropdown('File', [['', 'Page, with edited files written in'], ...files], this.#chosen, choose)}
      ${button('Copy this', 'copy', () => void this.copy(scene), { text: true })}
      ${button('Save this', 'download', () => this.download(scene), { text: true })}
    </div>`;
    const content = this.#content(scene);
    return html`${files.length > 0 ? bar : nothing}
      <div class="scroll" tabindex="0" role="group" aria-label="HTML"><pre>${content}</pre></div>`;
  }

  #content(scene: ManagedScene | undefined): unknown {
    const of = `${this.#editor.markupVersion} ${scene?.definition.url}`;
    if (of === this.#shown.of || performance.now() < this.#shown.until) return this.#shown.content;
    const lines = this.textOf(scene).split('\n');
    const rest = lines.splice(MAX_LINES).length;
    if (rest > 0) lines.push(`<!-- and ${counted(rest, 'more line')} -->`);
    const until = rest > 0 ? performance.now() + LARGE_WORLD_DELAY : 0;
    this.#shown = { of, until, content: highlighted(lines.join('\n')) };
    return this.#shown.content;
  }
}
