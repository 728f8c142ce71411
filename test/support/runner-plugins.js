// The server side of the browser tests.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { extname, join, normalize } from 'node:path';
import { root } from '../../scripts/lib/setup.js';

/** Serves the public test files, which live beside the project, under /corpus/, which lists them. */
export function corpusFiles() {
  return async (context, next) => {
    if (!context.path.startsWith('/corpus/')) return next();
    const path = join(root, '../shared', normalize(decodeURIComponent(context.path)));
    try {
      const isList = context.path === '/corpus/';
      context.body = await (isList ? readdir(path, { recursive: true }) : readFile(path));
      context.type = isList ? 'json' : extname(path);
    } catch {
      context.status = 404;
    }
  };
}

/** Lets a test take a real screenshot of part of its page, as base64 PNG. */
export function screenshotCommand() {
  return {
    name: 'screenshot',
    async executeCommand({ command, payload, session }) {
      if (command !== 'screenshot') return undefined;
      const page = session.browser.getPage(session.id);
      const png = await page.screenshot({ clip: payload.clip, captureBeyondViewport: false });
      if (payload.saveAs) await writeFile(payload.saveAs, png);
      return Buffer.from(png).toString('base64');
    },
  };
}

/** Lets a test put real fingers on its page. The payload is that of `Input.dispatchTouchEvent`. */
export function touchCommand() {
  const clients = new WeakMap();
  return {
    name: 'touch',
    async executeCommand({ command, payload, session }) {
      if (command !== 'touch') return undefined;
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      await clients.get(page).send('Input.dispatchTouchEvent', payload);
      return true;
    },
  };
}
