export const isDropped = (url: string): boolean => url.startsWith('memory:');

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function fileNameOf(url: string): string {
  if (/^(data|blob):/.test(url)) return `${url.slice(0, 24)}…`;
  return decoded(url.split(/[?#]/, 1)[0].split('/').at(-1) ?? '') || url;
}

/** The shortest way to write `url` in a file at `base`. Another origin stays as it is. */
export function relativeUrl(url: string, base: string): string {
  if (!URL.canParse(url, base)) return url;
  const [to, from] = [new URL(url, base), new URL(base)];
  if (to.origin !== from.origin || !/^https?:$/.test(to.protocol)) return to.href;
  const parts = to.pathname.split('/');
  const folders = from.pathname.split('/').slice(0, -1);
  let shared = 0;
  while (shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  const path = '../'.repeat(folders.length - shared) + parts.slice(shared).join('/');
  // These would be read as another file, a root or a scheme.
  return `${/^($|\/|[^/]*:)/.test(path) ? './' : ''}${path}${to.search}${to.hash}`;
}
