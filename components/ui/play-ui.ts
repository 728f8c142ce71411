import { css, html, nothing, render, svg, type TemplateResult } from 'lit';
import type { Settings } from '../../src/features/player/components.ts';
import { type Bindings, keyHints } from './hints.ts';
import type { UiSettings } from './settings.ts';

/*
 * @csspart prompt - The start prompt, which names the controls.
 * @csspart key - A key in the start prompt.
 * @csspart buttons - The row of buttons.
 * @csspart button - Each of those buttons.
 * @csspart pause-button - The button that pauses.
 * @csspart mute-button - The button that mutes.
 * @csspart full-screen-button - The button for full screen.
 */

const styles = css`
  :host {
    position: absolute;
    inset: 0;
    z-index: 3;
    container-type: inline-size;
    color: var(--game-ui-color, #fff);
    pointer-events: none;
  }
  .prompt {
    position: absolute;
    inset: auto 0 12px;
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    align-items: baseline;
    gap: 2px 14px;
    box-sizing: border-box;
    width: fit-content;
    max-width: calc(100% - 24px);
    margin: auto;
    padding: 7px 16px;
    border-radius: var(--game-ui-radius, 18px);
    background: var(--game-ui-background, #151a22d9);
    font-size: 0.87em;
  }
  kbd {
    padding: 1px 5px;
    border-radius: 4px;
    background: color-mix(in srgb, currentColor 20%, transparent);
    font: inherit;
  }
  .buttons {
    position: absolute;
    inset: 8px 8px auto auto;
    display: flex;
    gap: 6px;
  }
  button {
    width: 36px;
    height: 36px;
    padding: 8px;
    border: 0;
    border-radius: var(--game-ui-radius, 18px);
    color: inherit;
    background: var(--game-ui-background, #151a22b3);
    cursor: pointer;
    pointer-events: auto;
  }
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px var(--game-ui-accent, #005fcc);
  }
  svg {
    display: block;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @container (width < 520px) {
    span {
      display: none;
    }
  }
`;

const SPEAKER = 'M3 10h3l5-4v12l-5-4H3z';

/** Each button's part, and its icons when released and when pressed. */
const BUTTONS = {
  pause: [
    'pause-button',
    svg`<path d="M7 5h2v14H7zM15 5h2v14h-2z" fill="currentColor" />`,
    svg`<path d="M8 5l11 7-11 7z" fill="currentColor" />`,
  ],
  mute: [
    'mute-button',
    svg`<path d=${SPEAKER} fill="currentColor" /><path d="M15 9q2.5 3 0 6M18 6q5 6 0 12" />`,
    svg`<path d=${SPEAKER} fill="currentColor" /><path d="M16 9l6 6m0-6l-6 6" />`,
  ],
  fullScreen: [
    'full-screen-button',
    svg`<path d="M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5" />`,
    svg`<path d="M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5" />`,
  ],
} as const;

export type ButtonName = keyof typeof BUTTONS;

/** Whether each button is pressed. One that is `undefined` does not show. */
export type ButtonStates = Record<ButtonName, boolean | undefined>;

/** The start prompt and the buttons, at the edges of a world's picture. */
export class PlayUi {
  readonly #host = document.createElement('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #labels: UiSettings;
  readonly #onPress: (name: ButtonName) => void;

  constructor(screen: HTMLElement, labels: UiSettings, onPress: (name: ButtonName) => void) {
    this.#labels = labels;
    this.#onPress = onPress;
    const parts = ['prompt', 'key', 'buttons', 'button'];
    for (const [part] of Object.values(BUTTONS)) parts.push(part);
    this.#host.setAttribute('exportparts', parts.join());
    if (styles.styleSheet) this.#root.adoptedStyleSheets = [styles.styleSheet];
    screen.append(this.#host);
  }

  /** The prompt shows if there is a player to name the keys of. */
  show(states: ButtonStates, player: Settings | undefined, bindings: Bindings): void {
    const names = Object.keys(BUTTONS) as ButtonName[];
    const buttons = names.map((name) => this.#button(name, states[name]));
    const prompt = player ? this.#prompt(player, bindings) : nothing;
    render(
      html`${prompt}
        <div class="buttons" part="buttons">${buttons}</div>`,
      this.#root,
    );
    // Captions keep above it.
    const height = this.#root.querySelector<HTMLElement>('.prompt')?.offsetHeight ?? 0;
    this.#host.parentElement?.style.setProperty('--prompt-height', `${height}px`);
  }

  dispose(): void {
    this.#host.parentElement?.style.removeProperty('--prompt-height');
    this.#host.remove();
  }

  #prompt(player: Settings, bindings: Bindings): TemplateResult {
    const labels = this.#labels;
    const isTouch = matchMedia('(pointer: coarse)').matches;
    const keys = keyHints(bindings, player).map(
      ([key, deed]) => html`<span><kbd part="key">${key}</kbd> ${labels[deed]}</span>`,
    );
    return html`<div class="prompt" part="prompt">
      <strong>${isTouch ? labels.touchPrompt : labels.prompt}</strong>${isTouch ? nothing : keys}
    </div>`;
  }

  #button(name: ButtonName, isPressed: boolean | undefined): TemplateResult | typeof nothing {
    if (isPressed === undefined) return nothing;
    const [part, released, pressed] = BUTTONS[name];
    return html`<button
      type="button"
      part="button ${part}"
      title=${this.#labels[name]}
      aria-label=${this.#labels[name]}
      aria-pressed=${isPressed}
      @click=${() => this.#onPress(name)}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">${isPressed ? pressed : released}</svg>
    </button>`;
  }
}
