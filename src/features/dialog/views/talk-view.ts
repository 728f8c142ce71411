import { html, nothing, render } from 'lit';
import { Markup, ShownTransform } from '../../../core.ts';
import type { World } from '../../../ecs/index.ts';
import { doubles } from '../../../math/index.ts';
import { Stage } from '../../../render.ts';
import { Input } from '../../input/components.ts';
import { locate } from '../cast.ts';
import type { Talk } from '../talk.ts';
import { Bubble } from './bubble.ts';
import { ParryView } from './parry-view.ts';
import { project, type Size, type Spot } from './projection.ts';

/** In CSS pixels, as the style sheet has it. */
const LIST_PADDING = 4;

const point = doubles(3);
const spot: Spot = { x: 0.5, y: 0.5, isInView: false };

/** What the views of a scene's dialogues share. */
export interface ViewHost {
  readonly scene: World;
  /** Has a screen reader say this. */
  say(text: string): void;
  /** Lets the page's CSS reach a part. */
  exportPart(name: string): void;
  /** Gives the keys back to the game. */
  focus(): void;
}

/** What one dialogue shows: its bubble, and below that its choices or the parry buttons. */
export class TalkView {
  readonly element = Object.assign(document.createElement('div'), { className: 'talk' });
  readonly talk: Talk;
  readonly #host: ViewHost;
  readonly #footer = Object.assign(document.createElement('div'), { className: 'footer' });
  readonly #bubble: Bubble;
  readonly #parry: ParryView;
  #staging: Talk['staging'] | undefined;
  #parts = '';
  /** -1 while no choices show. */
  #selected: number | undefined;

  constructor(talk: Talk, host: ViewHost) {
    this.talk = talk;
    this.#host = host;
    this.#bubble = new Bubble(this.element, () => this.#act(() => talk.advance()));
    this.element.append(this.#footer);
    this.#parry = new ParryView(this.element, host.scene.resources.get(Input));
  }

  update(size: Size): void {
    const { talk } = this;
    const { scene } = this.#host;
    const stage = scene.resources.get(Stage);
    const { speaker, parry } = talk.staging;
    if (talk.staging !== this.#staging) this.#begin();
    this.#bubble.write(talk, this.#parts);
    const selected = talk.choices.length > 0 && talk.typed === 1 ? talk.selected : -1;
    if (selected !== this.#selected) this.#offer(selected);

    const flies = locate(point, scene, parry?.entity, ShownTransform);
    this.#parry.update(parry, flies ? project(spot, point, stage, size) : undefined);
    const isPlaced = locate(point, scene, speaker?.entity, ShownTransform);
    point[1] += speaker?.top ?? 0;
    const head = isPlaced ? project(spot, point, stage, size) : undefined;
    this.#bubble.place(head, size, this.#footer.offsetTop);
  }

  remove(): void {
    this.#parry.burst();
    this.element.remove();
  }

  #begin(): void {
    const host = this.#host;
    const { staging, progress, choices } = this.talk;
    const { name, speaker, parry } = (this.#staging = staging);
    const id = speaker && host.scene.resources.get(Markup).elementOf(speaker.entity)?.id;
    this.#parts = id && /^[\w-]+$/.test(id) ? `speaker-${id}` : speaker ? '' : 'caption';
    if (this.#parts) host.exportPart(this.#parts);
    this.#selected = undefined;
    if (progress?.text) host.say(name ? `${name}: ${progress.text}` : progress.text);
    if (choices.length > 0) host.say(choices.map((text, i) => `${i + 1}. ${text}`).join(' '));
    if (parry) host.say(this.#parry.describe(parry));
  }

  #offer(selected: number): void {
    const { talk } = this;
    const hasMoved = (this.#selected ?? -1) >= 0 && selected >= 0;
    this.#selected = selected;
    const buttons = talk.choices.map(
      (text, i) =>
        html`<button
          type="button"
          class="choice"
          part=${i === selected ? 'choice selected' : 'choice'}
          aria-current=${i === selected}
          @pointermove=${() => (talk.selected = i)}
          @focus=${() => (talk.selected = i)}
          @click=${() => this.#act(() => talk.choose(i))}
        >
          <span class="number" part="number" aria-hidden="true">${i + 1}</span>
          <span dir="auto">${text}</span>
        </button>`,
    );
    const list = html`<div class="choices" part="choices" role="group" aria-label="Choices">
      ${buttons}
    </div>`;
    render([selected < 0 ? nothing : list, this.#parry.buttons], this.#footer);
    if (hasMoved) this.#host.say(talk.choices[selected]);
    this.#scrollToSelected();
  }

  /** Unlike `scrollIntoView`, this leaves the page where it is. */
  #scrollToSelected(): void {
    const button = this.#footer.querySelector<HTMLElement>('[aria-current=true]');
    const list = button?.parentElement;
    if (!button || !list) return;
    const least = button.offsetTop + button.offsetHeight + LIST_PADDING - list.clientHeight;
    list.scrollTop = Math.min(button.offsetTop - LIST_PADDING, Math.max(least, list.scrollTop));
  }

  /** A second click before the next frame is on a button that has had its turn. */
  #act(deed: () => void): void {
    this.#host.focus();
    if (this.talk.staging === this.#staging) deed();
  }
}
