// Shows a scene's dialogues over the picture.
import { defineSystem, entityIndex, HookContext, Time, WorldTransform } from '../../../core.ts';
import type { World } from '../../../ecs/index.ts';
import { Dialog } from '../components.ts';
import type { Talk } from '../talk.ts';
import { SceneTalks } from '../talks.ts';
import { styles } from './styles.ts';
import { TalkView, type ViewHost } from './talk-view.ts';

const PARTS = 'bubble name text tail next choices choice selected number mark near parry';
const LOG_LENGTH = 20;

class DialogLayer implements ViewHost {
  readonly scene: World;
  readonly #screen: HTMLElement | null | undefined;
  readonly #host = Object.assign(document.createElement('div'), { className: 'dialog' });
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  /** It is there before any line, since screen readers speak only of what is added to it. */
  readonly #log = Object.assign(document.createElement('div'), { className: 'spoken' });
  readonly #parts = new Set<string>();
  readonly #views: TalkView[] = [];
  readonly #size = { width: 1, height: 1 };

  constructor(scene: World) {
    this.scene = scene;
    const world = scene.resources.get(HookContext).game.element;
    this.#screen = world.shadowRoot?.getElementById('screen');
    if (styles.styleSheet) this.#root.adoptedStyleSheets = [styles.styleSheet];
    Object.assign(this.#log, { role: 'log', ariaLive: 'polite', ariaLabel: 'Dialogue' });
    this.#root.append(this.#log);
    for (const part of PARTS.split(' ')) this.exportPart(part);
    const isOnButton = ({ target }: Event): boolean => !!(target as Element).closest('button');
    // The game keeps the keys, and does not take a press on a button for one on the picture.
    this.#root.addEventListener('mousedown', (event) => event.preventDefault());
    this.#root.addEventListener(
      'pointermove',
      (event) => isOnButton(event) && event.stopPropagation(),
    );
    this.#root.addEventListener('click', () => this.focus());
    this.#screen?.append(this.#host);
  }

  say(text: string): void {
    this.#log.appendChild(document.createElement('p')).textContent = text;
    if (this.#log.childElementCount > LOG_LENGTH) this.#log.firstElementChild?.remove();
  }

  exportPart(name: string): void {
    if (this.#parts.has(name)) return;
    this.#host.setAttribute('exportparts', [...this.#parts.add(name)].join());
  }

  focus(): void {
    this.#screen?.focus({ preventScroll: true });
  }

  update(playing: readonly Talk[], isRunning: boolean): void {
    const views = this.#views;
    for (let i = views.length - 1; i >= 0; i--) {
      if (!views[i].talk.isPlaying || !playing.includes(views[i].talk))
        views.splice(i, 1)[0].remove();
    }
    if (playing.length === 0) return;
    this.#size.width = this.#host.clientWidth;
    this.#size.height = this.#host.clientHeight;
    const { visible } = this.scene.storage(WorldTransform).columns;
    for (let i = 0; i < playing.length; i++) {
      if (!playing[i].isPlaying) continue;
      const view = this.#viewOf(playing[i]);
      const isShown = isRunning && visible[entityIndex(playing[i].entity)] > 0;
      if (view.element.hidden === isShown) view.element.hidden = !isShown;
      if (isShown) view.update(this.#size);
    }
  }

  dispose(): void {
    this.#host.remove();
  }

  #viewOf(talk: Talk): TalkView {
    const views = this.#views;
    for (let i = 0; i < views.length; i++) if (views[i].talk === talk) return views[i];
    const view = new TalkView(talk, this);
    views.push(view);
    this.#root.append(view.element);
    return view;
  }
}

defineSystem({
  name: 'speech-bubbles',
  phase: 'draw',
  when: [Dialog],
  after: ['camera'],
  read: { talks: SceneTalks, time: Time },
  setup: (_, scene) => new DialogLayer(scene),
  run: ({ talks, time }, layer) => layer.update(talks.playing, time.running),
  dispose: (_, layer) => layer.dispose(),
});
