import { css, html, nothing, render } from 'lit';

export interface OverlayState {
  /** From 0 to 1 while the first scene loads. */
  readonly progress?: number;
  readonly prompt?: boolean;
}

const styles = css`
  :host {
    position: absolute;
    inset: 0;
    z-index: 1;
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
  div {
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

const prompt = html`<div>
  <strong>Click to play</strong>
  <span><kbd>WASD</kbd> move</span>
  <span><kbd>Space</kbd> jump</span>
  <span><kbd>Shift</kbd> run</span>
  <span><kbd>Esc</kbd> leave</span>
</div>`;

/** The built-in UI over a world's picture. */
export class Overlay {
  readonly #host = document.createElement('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });

  constructor(screen: HTMLElement) {
    if (styles.styleSheet) this.#root.adoptedStyleSheets = [styles.styleSheet];
    screen.append(this.#host);
  }

  show({ progress, prompt: showsPrompt }: OverlayState): void {
    const bar = html`<progress aria-label="Loading" .value=${progress ?? 0}></progress>`;
    render(progress === undefined ? (showsPrompt ? prompt : nothing) : bar, this.#root);
  }

  dispose(): void {
    this.#host.remove();
  }
}
