import { once } from 'node:events';
import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';
import { isFile, isFolder, isInside, requireFolder } from '../files.ts';
import { Changes } from './changes.ts';
import { followChanges } from './follow-changes.ts';

// No file can have these addresses, as hidden ones are never served.
const SCRIPT = '/.game-elements/reload.js';
const EVENTS = '/.game-elements/changes';

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

function answer(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

/** The path that an address names, unless it is hidden or could lead out of the folder. */
function pathOf(root: string, pathname: string): string | undefined {
  try {
    const names = decodeURIComponent(pathname).split(/[/\\]/);
    return names.some((name) => name.startsWith('.')) ? undefined : join(root, ...names);
  } catch {
    return undefined;
  }
}

/** A scene file is HTML too, but it is fetched, and gets no script. */
const isNavigation = ({ headers }: IncomingMessage): boolean =>
  headers.accept?.includes('text/html') ?? false;

function respond(
  root: string,
  changes: Changes,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  response.setHeader('Access-Control-Allow-Origin', '*');
  response.setHeader('Cache-Control', 'no-store');
  if (request.method === 'OPTIONS') {
    return void response.writeHead(204, { 'Access-Control-Allow-Headers': '*' }).end();
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return answer(response, 405, 'This server only reads files.');
  }
  const [pathname, ...queries] = (request.url ?? '/').replace(/^\/+/, '/').split('?');
  const query = queries.join('?');
  if (pathname === EVENTS) return changes.stream(Number(query), response);
  if (pathname === SCRIPT) {
    const script = `(${followChanges})(new URL('${EVENTS}', import.meta.url), ${Number(query)});`;
    return void response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
  }
  const named = pathOf(root, pathname);
  const path = named && isFolder(named) ? join(named, 'index.html') : named;
  if (!path || !isFile(path) || !isInside(root, realpathSync(path))) {
    return answer(response, 404, `There is no file at ${pathname}`);
  }
  if (path !== named && !pathname.endsWith('/')) {
    // A folder's page needs the slash for its relative links.
    const Location = `./${pathname.split('/').at(-1)}/${query && `?${query}`}`;
    return void response.writeHead(302, { Location }).end();
  }
  const type = lookup(path) ?? 'application/octet-stream';
  response.setHeader('Content-Type', type);
  if (type === 'text/html' && isNavigation(request)) {
    const tag = `<script type="module" src="${SCRIPT}?${changes.count}"></script>`;
    const page = readFileSync(path);
    const isUtf16 = page[0] === 0xff && page[1] === 0xfe;
    return void response.end(Buffer.concat([page, Buffer.from(tag, isUtf16 ? 'utf16le' : 'utf8')]));
  }
  response.setHeader('Content-Length', statSync(path).size);
  pipeline(createReadStream(path), response, () => undefined);
}

/** Serves a folder on loopback, and tells its pages of each change. Port 0 takes any free one. */
export async function serve(folder: string, port: number): Promise<Server> {
  requireFolder(folder);
  const root = realpathSync(folder);
  const changes = new Changes(root);
  const server = createServer((request, response) => {
    try {
      respond(root, changes, request, response);
    } catch (error) {
      answer(response, 500, String(error));
    }
  });
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await changes.close();
  };
  try {
    await Promise.all([once(server.listen(port, '127.0.0.1'), 'listening'), changes.ready]);
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close };
}
