/** Calls back when the page is hidden or left, which may be its last chance. Returns what stops it. */
export function onPageLeave(callback: () => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  addEventListener('pagehide', callback, options);
  document.addEventListener('visibilitychange', () => document.hidden && callback(), options);
  return () => listening.abort();
}
