import { css, html, nothing, render } from 'lit';
import type { Hint } from './hints.ts';

export interface OverlayState {
  /** From 0 to 1 while the first scene loads. */
  readonly progress?: number;
  /** The keys that the start prompt names, while it shows. */
  readonly prompt?: readonly Hint[];
}

const styles = css`
  :host {
    position: absolute;
    inset: 0;
    z-index: 2;
    container-type: inline-size;
    pointer-events: none;
  }
  progress {
    position: absolute;
    inset: auto 0 0;
    width: 100%;
    height: 4px;
    appearance: none;
    border: 0;
    background: #8884;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: #3b82f6;
  }
  progress::-moz-progress-bar {
    background: #3b82f6;
  }
  .curtain {
    position: absolute;
    inset: 0;
    opacity: 0;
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
    border-radius: 18px;
    color: #fff;
    background: #151a22d9;
    font-size: 13px;
  }
  kbd {
    padding: 1px 5px;
    border-radius: 4px;
    background: #fff3;
    font: inherit;
  }
  @container (width < 520px) {
    span {
      display: none;
    }
  }
`;

function promptOf(hints: readonly Hint[]): unknown {
  const isTouch = matchMedia('(pointer: coarse)').matches;
  const keys = hints.map(([key, deed]) => html`<span><kbd>${key}</kbd> ${deed}</span>`);
  return html`<div class="prompt">
    <strong>${isTouch ? 'Tap' : 'Click'} to play</strong>${isTouch ? nothing : keys}
  </div>`;
}

/** The built-in UI over a world's picture. */
export class Overlay {
  readonly #host = document.createElement('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #curtain = Object.assign(document.createElement('div'), { className: 'curtain' });

  constructor(screen: HTMLElement) {
    this.#root.append(this.#curtain);
    if (styles.styleSheet) this.#root.adoptedStyleSheets = [styles.styleSheet];
    screen.append(this.#host);
  }

  show({ progress, prompt }: OverlayState): void {
    const bar = html`<progress aria-label="Loading" .value=${progress ?? 0}></progress>`;
    render(progress === undefined ? (prompt ? promptOf(prompt) : nothing) : bar, this.#root);
  }

  /** Covers the picture with a colour (1), or uncovers it (0). */
  async fade(opacity: number, seconds: number, color?: string): Promise<void> {
    const { style } = this.#curtain;
    if (color) style.backgroundColor = color;
    style.transition = `opacity ${seconds}s`;
    style.opacity = String(opacity);
    // A timer also ends in a hidden tab, where no transition runs.
    if (seconds > 0) await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    if (style.opacity === String(opacity)) style.transition = 'none';
  }

  dispose(): void {
    this.#host.remove();
  }
}
