let last: Promise<unknown> = Promise.resolve();

/** Runs each task after the one before it, so that a click never waits in the worker behind a shelf of calculations. */
export function inTurn<T>(task: () => Promise<T> | undefined): Promise<T | undefined> {
  const result = last.then(task);
  // The caller hears of a failure.
  last = result.catch(() => undefined);
  return result;
}
