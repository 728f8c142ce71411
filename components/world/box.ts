import { adoptStyles } from '../markup/adopt-styles.ts';

/*
 * @csspart poster - The picture that shows until the first frame.
 * @csspart start-button - The button of a world that loads on a click.
 * @csspart progress - The bar that shows while it loads.
 * @csspart failure - The message of a world that cannot start.
 * @cssprop --game-ui-color - The colour of the built-in UI's text and icons.
 * @cssprop --game-ui-background - The colour behind them.
 * @cssprop --game-ui-accent - The colour of focus rings and of the progress bar.
 * @cssprop --game-ui-radius - How round the corners of buttons and the prompt are.
 * @cssprop --game-ui-font - The `font` of the built-in UI.
 */

const CSS = `
:host {
  display: block;
  position: relative;
  aspect-ratio: 16 / 9;
  contain: strict;
  contain-intrinsic-width: 640px;
  min-width: 0;
  outline: none;
}
:host([hidden]) { display: none }
#screen, #curtain, canvas, img, p { position: absolute; inset: 0; width: 100%; height: 100% }
#screen { outline: none; user-select: none; -webkit-user-select: none; font: var(--game-ui-font, 15px/1.4 system-ui, sans-serif) }
#screen:focus { touch-action: none }
#screen.tabbed-to:focus::after {
  content: '';
  position: absolute;
  inset: 0;
  z-index: 4;
  pointer-events: none;
  box-shadow: inset 0 0 0 2px var(--game-ui-accent, #005fcc), inset 0 0 0 4px #fff;
}
.huds { visibility: hidden }
img { object-fit: cover }
#curtain { z-index: 2; opacity: 0; pointer-events: none }
progress {
  position: absolute;
  inset: auto 0 0;
  z-index: 2;
  width: 100%;
  height: 4px;
  appearance: none;
  border: 0;
  background: #8884;
}
progress::-webkit-progress-bar { background: none }
progress::-webkit-progress-value { background: var(--game-ui-accent, #3b82f6) }
progress::-moz-progress-bar { background: var(--game-ui-accent, #3b82f6) }
#screen:has(> button) { background: #1b222c; cursor: pointer }
button {
  position: absolute;
  inset: 0;
  z-index: 1;
  width: fit-content;
  height: fit-content;
  margin: auto;
  padding: 0.7em 1.6em;
  border: 2px solid;
  border-radius: var(--game-ui-radius, 2em);
  color: var(--game-ui-color, #fff);
  background: var(--game-ui-background, #151a22d9);
  font: inherit;
  font-size: 1.2em;
  font-weight: 600;
  cursor: pointer;
}
button:focus-visible { outline: 2px solid #fff; box-shadow: 0 0 0 6px var(--game-ui-accent, #005fcc) }
p {
  box-sizing: border-box;
  display: grid;
  place-content: safe center;
  margin: 0;
  padding: 1em;
  overflow: auto;
  color: #fff;
  background: #1b222c;
  text-align: center;
  user-select: text;
}
img ~ p { top: auto; height: auto; max-height: 100%; background: #1b222ce0 }
`;

/** What a world shows: its canvas, its poster, or why it cannot start. It needs no engine. */
export class Box {
  /** Takes the focus, and holds everything that is shown. */
  readonly screen = document.createElement('div');
  readonly #huds = Object.assign(document.createElement('div'), { className: 'huds' });
  readonly #size = { width: 1, height: 1 };
  #canvases: readonly HTMLCanvasElement[] = [];
  #poster: HTMLImageElement | undefined;
  #failure: HTMLElement | undefined;
  #startButton: HTMLElement | undefined;

  constructor(host: HTMLElement) {
    const root = host.attachShadow({
      mode: 'open',
      delegatesFocus: true,
      slotAssignment: 'manual',
    });
    adoptStyles(root, CSS);
    Object.assign(this.screen, { id: 'screen', tabIndex: 0 });
    this.screen.setAttribute('role', 'application');
    this.screen.append(this.#huds);
    root.append(this.screen);
  }

  setLabel(label: string): void {
    this.screen.setAttribute('aria-label', label || '3D game');
  }

  /** The size to draw at, in device pixels. The object is reused. */
  measure(
    scale: number,
    maxPixelRatio: number,
  ): { readonly width: number; readonly height: number } {
    const ratio = Math.min(devicePixelRatio, maxPixelRatio) * scale;
    this.#size.width = Math.max(1, Math.round(this.screen.clientWidth * ratio));
    this.#size.height = Math.max(1, Math.round(this.screen.clientHeight * ratio));
    return this.#size;
  }

  /** Lowest first. */
  showCanvases(canvases: readonly HTMLCanvasElement[]): void {
    for (const canvas of this.#canvases) if (!canvases.includes(canvas)) canvas.remove();
    this.#canvases = canvases;
    if (canvases.some((canvas, i) => this.screen.children[i] !== canvas)) {
      this.screen.prepend(...canvases);
    }
  }

  showHuds(show: boolean): void {
    this.#huds.hidden = !show;
  }

  /** While it has a label, a click anywhere in the box presses it. */
  showStartButton(label: string, onClick?: () => void): void {
    const { screen } = this;
    // The button is the one stop for Tab.
    screen.tabIndex = label ? -1 : 0;
    screen.onclick = null;
    if (label) {
      this.#startButton ??= screen.appendChild(document.createElement('button'));
      Object.assign(this.#startButton, { part: 'start-button', textContent: label });
      screen.onclick = () => {
        screen.focus({ preventScroll: true });
        onClick?.();
      };
    } else {
      this.#startButton?.remove();
      this.#startButton = undefined;
    }
  }

  /** An empty URL takes the poster away. */
  showPoster(url: string): void {
    if (url === (this.#poster?.getAttribute('src') ?? '')) return;
    this.#poster?.remove();
    this.#poster = undefined;
    if (!url) return;
    this.#poster = Object.assign(new Image(), {
      alt: '',
      src: url,
      draggable: false,
      part: 'poster',
    });
    this.screen.insertBefore(this.#poster, this.#failure ?? null);
  }

  /** An empty message takes the failure away. */
  showFailure(message: string): void {
    this.#failure?.remove();
    this.#failure = undefined;
    if (!message) return;
    this.#failure = this.screen.appendChild(document.createElement('p'));
    this.#failure.setAttribute('role', 'alert');
    this.#failure.setAttribute('part', 'failure');
    this.#failure.textContent = message;
  }
}
