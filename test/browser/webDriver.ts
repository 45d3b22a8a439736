import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const PATIENCE = { timeout: 60_000, intervals: [250] };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK on a display of its own. Playwright drives only its own build of WebKit, so this speaks WebDriver. */
export async function launchWebKit(home: string) {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, HOME: home, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
    },
  );
  let base = `http://127.0.0.1:${port}`;

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const signal = AbortSignal.timeout(PATIENCE.timeout);
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  /** Finds the element afresh on each try, as the page may redraw it. */
  const act = (xpath: string, action?: string, body: object = {}) =>
    expect(async () => {
      const found = await send('/element', { using: 'xpath', value: xpath });
      if (action) await send(`/element/${found[ELEMENT]}/${action}`, body);
    }, xpath).toPass(PATIENCE);

  const stop = () => process.kill(-driver.pid!);
  try {
    await expect(() => send('/status')).toPass(PATIENCE);
    base += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  return {
    goto: (url: string) => send('/url', { url }),
    reload: () => send('/refresh', {}),
    see: (xpath: string) => act(xpath),
    click: (xpath: string) => act(xpath, 'click'),
    /** Also gives a file input its file. */
    type: (xpath: string, text: string) => act(xpath, 'value', { text }),
    evaluate: (work: () => unknown) => send('/execute/sync', { script: `return (${work})()`, args: [] }),
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    close: () => send('', undefined, 'DELETE').finally(stop),
  };
}
