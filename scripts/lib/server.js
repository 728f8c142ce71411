import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { outDir } from './layout.js';
import { root } from './setup.js';

/** What the gallery needs: each folder by the first part of its address. */
export const galleryFolders = { demo: join(root, 'demo'), dist: outDir };

/**
 * Serves the given folders, and nothing else, on loopback. `/` leads to the first of them.
 * Port 0 takes any free one.
 */
export async function serve(folders, { port = 0, headers = {} } = {}) {
  const handlers = new Map(
    Object.entries(folders).map(([name, folder]) => [name, sirv(folder, { dev: true })]),
  );
  const server = createServer((request, response) => {
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url);
    const name = path.split('/')[1];
    const redirect = (location) => response.writeHead(302, { location }).end();
    const notFound = () => response.writeHead(404).end('Not found');

    if (path === '/') return redirect(`/${Object.keys(folders)[0]}/`);
    if (!handlers.has(name)) return notFound();
    // A folder's page needs the slash for its relative links.
    if (/\/[^/.]+$/.test(path)) return redirect(`${path}/${query}`);
    for (const header of Object.entries(headers)) response.setHeader(...header);
    request.url = path.slice(name.length + 1);
    handlers.get(name)(request, response, notFound);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
