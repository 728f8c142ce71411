import { html } from 'lit';
import type { LoggedProblem } from '../../../src/game/markup/reporter.ts';
import { worldOf } from '../../markup/places.ts';
import type { Editor } from '../model/editor.ts';
import { nameOf } from '../model/nodes.ts';
import type { Panel } from '../ui/dock.ts';
import { icon } from '../ui/icons.ts';
import { button, emptyNote } from '../ui/widgets.ts';

/** The world's warnings and errors, also those from before the inspector opened. */
export class ProblemsPanel implements Panel {
  readonly title = 'Problems';
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get badge(): number {
    return this.#editor.world.reporter.log.length;
  }

  render(): unknown {
    const { log } = this.#editor.world.reporter;
    if (log.length === 0) return emptyNote('No warnings or errors.');
    return html`<div class="scroll">
      ${log.toReversed().map((problem) => this.#row(problem))}
      ${button('Clear', 'trash', () => log.splice(0), { text: true, class: 'wide' })}
    </div>`;
  }

  #row({ severity, message, tag: held }: LoggedProblem): unknown {
    const editor = this.#editor;
    const tag = held.deref() as Element | undefined;
    const isHere = tag && (tag === editor.world.element || worldOf(tag) === editor.world.element);
    const select = (): void =>
      isHere ? editor.select([tag]) : editor.say('Its tag is no longer in the world.');
    return html`<button type="button" class="problem" @click=${select}>
      ${icon(severity)}<span>${message}</span><small>${tag && nameOf(tag)}</small>
    </button>`;
  }
}
