import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { test as base } from './harness';

const BUILD = 'dist/app';
const SUB_PATH = '/some/where/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

function builtFiles() {
  const paths = readdirSync(BUILD, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => statSync(join(BUILD, path)).isFile());
  return files.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(BUILD, path))] as const);
}

/** The plainest of hosts: the build under a sub-path, with no header but its type. */
async function staticHost() {
  let files = new Map<string, Buffer | string>(builtFiles());
  const server = createServer((request, response) => {
    const path = request.url!.replace(SUB_PATH, '') || 'index.html';
    if (!files.has(path)) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(files.get(path));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
    /** Replaces all the files with the build as changed. `rewrite` gets each script and index.html. */
    publish(rewrite: (text: string) => string, rename = (path: string) => path) {
      files = new Map(
        builtFiles().map(([path, bytes]) => [
          rename(path),
          /\.(js|html)$/.test(path) && path !== 'indexwright.html' ? rewrite(bytes.toString()) : bytes,
        ]),
      );
    },
  };
}

export const test = base.extend<{ host: Awaited<ReturnType<typeof staticHost>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await staticHost();
    await use(host);
    host.stop();
  },
});
