// A HUD stays in the light DOM, where the page's CSS and scripts reach it. Slots show it, and
// only it: the thousands of entity tags around it are never rendered.
import { Services } from '../../src/game/services.ts';
import type { DataTag } from '../../src/runtime/feature.ts';
import { adoptStyles } from '../markup/adopt-styles.ts';
import { HudBindings, signalOf } from './hud-bindings.ts';

const CSS = `
  :host {
    display: block;
    position: absolute;
    inset: 0;
    padding: 12px;
    color: #fff;
    text-shadow: 0 1px 3px #000c;
    visibility: visible;
    pointer-events: none;
  }
  :host([hidden]) {
    display: none !important;
  }
  ::slotted(*) {
    pointer-events: auto;
  }
`;

const isSlotHost = (element: Element): element is HTMLElement =>
  /^game-(scene|world)$/.test(element.localName);

/** The children of each scene and world that lead to one of these HUDs. */
function routesTo(huds: Iterable<Element>): Map<Element, Set<Element>> {
  const routes = new Map<Element, Set<Element>>();
  for (const hud of huds) {
    for (let at: Element | null = hud; at && at.localName !== 'game-world'; at = at.parentElement) {
      const host = at.parentElement;
      if (host && isSlotHost(host)) routes.set(host, (routes.get(host) ?? new Set()).add(at));
    }
  }
  return routes;
}

/**
 * Made with the first HUD. Once a host has a slot, Chromium goes through all its children in each
 * frame in which one comes or goes: see the `rules` benchmark.
 */
function slotOf(host: Element): HTMLSlotElement | undefined {
  const holder = host.shadowRoot?.querySelector('.huds');
  return holder?.querySelector('slot') ?? holder?.appendChild(document.createElement('slot'));
}

function attachStyles(hud: HTMLElement): void {
  const root = hud.attachShadow({ mode: 'open' });
  adoptStyles(root, CSS);
  root.append(document.createElement('slot'));
}

export const hudTag: DataTag<Record<never, never>> = {
  help: 'Lays its HTML over the picture: for the whole game, or inside a scene while that shows.',
  icon: 'M1.5 3h13v10h-13zM4 5.5h3M10.5 5.5H12M4 10.5h8',
  fields: {},
  handle(scope) {
    const { game, reporter } = scope.resources.get(Services);
    const { element: world, vars } = game.context;
    const bindings = new HudBindings();
    const onClick = (event: Event): void => {
      const name = signalOf(event);
      if (name) reporter.emit('signal', undefined, { name });
    };
    world.addEventListener('click', onClick);
    const huds = new Set<Element>();
    let hosts: Element[] = [];
    const assignSlots = (): void => {
      const routes = routesTo(huds);
      for (const host of new Set([...hosts, ...routes.keys()])) {
        const shown = routes.get(host);
        const children = shown ? [...host.children].filter((child) => shown.has(child)) : [];
        slotOf(host)?.assign(...children);
      }
      hosts = [...routes.keys()];
      bindings.find(huds);
    };
    return {
      afterFlush: () => bindings.show(vars),
      dispose: () => world.removeEventListener('click', onClick),
      update({ element }) {
        if (!element.shadowRoot) attachStyles(element);
        huds.add(element);
        assignSlots();
      },
      remove({ element }) {
        huds.delete(element);
        assignSlots();
      },
    };
  },
};
