function hasRunScripts(document: Document): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'complete';
  const [timing] = document.defaultView?.performance.getEntriesByType('navigation') ?? [];
  return (timing as PerformanceNavigationTiming | undefined)?.domContentLoadedEventStart !== 0;
}

/**
 * Resolves once the page is parsed and its module scripts have run. The engine can arrive before a
 * world's children do, or the scripts that define what they use.
 */
export async function pageScripts(document: Document): Promise<void> {
  if (hasRunScripts(document)) return;
  await new Promise<void>((resolve) => {
    document.addEventListener('DOMContentLoaded', () => resolve(), { once: true });
    // A page whose loading is stopped has no such event.
    document.addEventListener('readystatechange', () => hasRunScripts(document) && resolve());
  });
}
