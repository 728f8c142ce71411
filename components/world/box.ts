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

let styles: CSSStyleSheet | undefined;

/** What a world shows: its canvas, its poster, or why it cannot start. It needs no engine. */
export class Box {
  /** Takes the focus, and holds everything that is shown. */
  readonly screen = document.createElement('div');
  #canvas: HTMLCanvasElement | undefined;
  #poster: HTMLImageElement | undefined;
  #failure: HTMLElement | undefined;

  constructor(host: HTMLElement) {
    // A constructed sheet passes a Content-Security-Policy that forbids inline styles.
    if (!styles) (styles = new CSSStyleSheet()).replaceSync(CSS);
    const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    root.adoptedStyleSheets = [styles];
    Object.assign(this.screen, { id: 'screen', tabIndex: 0 });
    this.screen.setAttribute('role', 'application');
    root.append(this.screen);
  }

  setLabel(label: string): void {
    this.screen.setAttribute('aria-label', label || '3D game');
  }

  showCanvas(canvas: HTMLCanvasElement | undefined): void {
    this.#canvas?.remove();
    this.#canvas = canvas;
    if (canvas) this.screen.prepend(canvas);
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
