/** How many letters must be added, dropped, changed or swapped with a neighbour to turn one text into the other. */
export function distance(a: string, b: string): number {
  let [before, previous] = [[0], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? before[j - 2] + 1 : Infinity;
      row[j] = Math.min(
        previous[j] + 1,
        row[j - 1] + 1,
        previous[j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
    [before, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The known name that was most likely meant, if any is near: a slip of the pen, or one that holds the other. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const sought = name.toLowerCase().slice(0, 100);
  let best: string | undefined;
  let least = Math.max(1, sought.length / 2) + 0.01;
  for (const candidate of known) {
    const text = candidate.toLowerCase();
    const isPart =
      Math.min(text.length, sought.length) > 3 && (text.includes(sought) || sought.includes(text));
    const apart = Math.abs(text.length - sought.length) >= least ? Infinity : distance(sought, text);
    const score = isPart ? Math.min(apart, 1.5) : apart;
    if (score < least) [best, least] = [candidate, score];
  }
  return best;
}
