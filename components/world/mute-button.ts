import { css, html, render } from 'lit';

const styles = css`
  button {
    position: absolute;
    inset: 8px 8px auto auto;
    z-index: 3;
    width: 40px;
    height: 40px;
    padding: 9px;
    border: 0;
    border-radius: 50%;
    color: #fff;
    background: #151a22b3;
    cursor: pointer;
  }
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #005fcc;
  }
  svg {
    display: block;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

const WAVES = 'M15 9q2.5 3 0 6M18 6q5 6 0 12';
const CROSS = 'M16 9l6 6m0-6l-6 6';

/** The built-in button that silences a world. */
export class MuteButton {
  readonly #host = document.createElement('span');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #onPress: () => void;
  #muted: boolean | undefined;

  constructor(screen: HTMLElement, onPress: () => void) {
    this.#onPress = onPress;
    if (styles.styleSheet) this.#root.adoptedStyleSheets = [styles.styleSheet];
    screen.append(this.#host);
  }

  show(muted: boolean): void {
    if (muted === this.#muted) return;
    this.#muted = muted;
    render(
      html`<button type="button" aria-label="Mute" aria-pressed=${muted} @click=${this.#onPress}>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M3 10h3l5-4v12l-5-4H3z" fill="currentColor" />
          <path d=${muted ? CROSS : WAVES} />
        </svg>
      </button>`,
      this.#root,
    );
  }

  dispose(): void {
    this.#host.remove();
  }
}
