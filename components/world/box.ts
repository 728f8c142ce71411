const CSS = `
:host {
  display: block;
  position: relative;
  aspect-ratio: 16 / 9;
  contain: strict;
  contain-intrinsic-width: 640px;
  outline: none;
}
:host([hidden]) { display: none }
#screen, canvas, img, p { position: absolute; inset: 0; width: 100%; height: 100% }
#screen { outline: none; user-select: none; -webkit-user-select: none; font: 15px/1.4 system-ui, sans-serif }
#screen:focus { touch-action: none }
#screen.tabbed-to:focus::after {
  content: '';
  position: absolute;
  inset: 0;
  box-shadow: inset 0 0 0 2px #005fcc, inset 0 0 0 4px #fff;
}
slot { visibility: hidden }
slot[hidden] { display: none }
img { object-fit: cover }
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

/** Denser screens cost far more to fill than they add to the picture. */
const MAX_PIXEL_RATIO = 2;

let styles: CSSStyleSheet | undefined;

/** What a world shows: its canvas, its poster, or why it cannot start. It needs no engine. */
export class Box {
  /** Takes the focus, and holds everything that is shown. */
  readonly screen = document.createElement('div');
  readonly #slot = document.createElement('slot');
  readonly #size = { width: 1, height: 1 };
  #canvases: readonly HTMLCanvasElement[] = [];
  #poster: HTMLImageElement | undefined;
  #failure: HTMLElement | undefined;

  constructor(host: HTMLElement) {
    // A constructed sheet passes a Content-Security-Policy that forbids inline styles.
    if (!styles) (styles = new CSSStyleSheet()).replaceSync(CSS);
    const root = host.attachShadow({
      mode: 'open',
      delegatesFocus: true,
      slotAssignment: 'manual',
    });
    root.adoptedStyleSheets = [styles];
    Object.assign(this.screen, { id: 'screen', tabIndex: 0 });
    this.screen.setAttribute('role', 'application');
    this.screen.append(this.#slot);
    root.append(this.screen);
  }

  setLabel(label: string): void {
    this.screen.setAttribute('aria-label', label || '3D game');
  }

  /** The size to draw at, in device pixels. The object is reused. */
  measure(): { readonly width: number; readonly height: number } {
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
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
    this.#slot.hidden = !show;
  }

  /** An empty URL takes the poster away. */
  showPoster(url: string): void {
    if (url === (this.#poster?.getAttribute('src') ?? '')) return;
    this.#poster?.remove();
    this.#poster = undefined;
    if (!url) return;
    this.#poster = Object.assign(new Image(), { alt: '', src: url, draggable: false });
    this.screen.insertBefore(this.#poster, this.#failure ?? null);
  }

  /** An empty message takes the failure away. */
  showFailure(message: string): void {
    this.#failure?.remove();
    this.#failure = undefined;
    if (!message) return;
    this.#failure = this.screen.appendChild(document.createElement('p'));
    this.#failure.setAttribute('role', 'alert');
    this.#failure.textContent = message;
  }
}
