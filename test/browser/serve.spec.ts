import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';

test('the command says why it cannot serve', ({ baseURL }) => {
  const refusals = [
    [['--port', new URL(baseURL!).port], 'it is in use'],
    [['--port', 'eighty'], 'needs a whole number'],
    [['--port', '70000'], 'needs a whole number'],
    [['--host'], '--host'],
  ] as const;
  for (const [args, cause] of refusals) {
    const { status, stderr } = spawnSync(process.execPath, ['dist/cli/indexwright.js', ...args], {
      encoding: 'utf8',
      timeout: 60_000,
      // The runner sets this, and Node then warns a user who has set NO_COLOR.
      env: { ...process.env, FORCE_COLOR: undefined },
    });
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(cause)]]);
  }
});
