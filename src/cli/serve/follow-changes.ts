import type { AssetManager } from '../../runtime/game-assets.ts';

/**
 * Runs in a served page, and brings each change into it: in place for what a world has loaded, and
 * by reloading for the rest. It is sent as text, so it can use nothing else from this file.
 */
export function followChanges(events: URL, seen: number): void {
  /** Whether each URL that the page has loaded came by `fetch`, as assets do. */
  const loaded = new Map<string, boolean>();
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      loaded.set(entry.name, entry.initiatorType === 'fetch' && loaded.get(entry.name) !== false);
    }
  }).observe({ type: 'resource', buffered: true });

  const page = {
    pathOf(url: string): string {
      const { origin, pathname } = new URL(url, location.href);
      try {
        return origin === events.origin ? decodeURIComponent(pathname) : '';
      } catch {
        return pathname;
      }
    },
    /** Also those in shadow roots. */
    find<T>(name: string, root: ParentNode = document): T[] {
      return [...root.querySelectorAll('*')].flatMap((element) => [
        ...(element.localName === name ? [element as T] : []),
        ...(element.shadowRoot ? page.find<T>(name, element.shadowRoot) : []),
      ]);
    },
    apply(path: string): void {
      const urls = [...loaded.keys()].filter((url) => page.pathOf(url) === path);
      const worlds = page.find<{ assets?: AssetManager }>('game-world');
      const scenes = page.find<{ src?: string; state?: string }>('game-scene');
      const needsPage = urls.some(
        (url) =>
          !loaded.get(url) ||
          // A scene whose file failed holds nothing that could be replaced.
          scenes.some(({ src, state }) => src === url && state === 'discovered') ||
          // The game's own script has fetched it.
          (/\.(json|txt|csv|wgsl)$/.test(path) && !worlds.some(({ assets }) => assets?.get(url))),
      );
      const isThisPage = path === page.pathOf(location.href).replace(/\/$/, '/index.html');
      if (isThisPage || needsPage) return location.reload();
      // Worlds share their assets, so one can reload them for all.
      const assets = worlds.find((world) => world.assets)?.assets;
      for (const url of urls) assets?.reload(url).catch((error) => console.warn(String(error)));
    },
    // Browsers allow six connections to a host, so a tab that is hidden gives its own back.
    listen(): void {
      source?.close();
      if (document.hidden) return;
      source = new EventSource(`${events}?${seen}`);
      source.onmessage = ({ data, lastEventId }) => {
        seen = Number(lastEventId);
        page.apply(JSON.parse(data));
      };
    },
  };
  let source: EventSource | undefined;
  document.addEventListener('visibilitychange', page.listen);
  page.listen();
}
