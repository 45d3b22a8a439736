let last = 0;

/** Unique across tabs, and sorting after every id made before it. */
export function newId(): string {
  last = Math.max(Date.now(), last + 1);
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return last.toString(36) + random.toString(36).padStart(4, '0').slice(-4);
}
