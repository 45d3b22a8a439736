import { existsSync, realpathSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { policyHeaders } from '../../contentSecurityPolicy';
import { InputError } from '../../engine/InputError';

/** A browser keeps its data by address, so the port never changes by itself. */
const DEFAULT_PORT = '4639';

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InputError(`--port needs a whole number from 0 to 65535, not "${text}".`);
  }
  return Number(text);
}

function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'it is in use, perhaps by Indexwright' : message;
      reject(new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`));
    });
    server.listen(port, '127.0.0.1', () => resolve((server.address() as AddressInfo).port));
  });
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: { type: 'string', default: DEFAULT_PORT } } });
  const port = portOf(values.port);
  const app = join(dirname(realpathSync(process.argv[1])), '..', 'app');
  if (!existsSync(join(app, 'index.html'))) throw new InputError('The app is not built. Run: npm run build');

  // `dev` looks each file up when it is asked for, so a new build is served without a restart.
  const files = sirv(app, {
    dev: true,
    etag: true,
    setHeaders: (response, path) => response.setHeaders(new Headers(policyHeaders(path))),
  });
  const server = createServer(files);
  console.log(`Indexwright is at http://localhost:${await listen(server, port)}/ (Ctrl+C stops it)`);
}
