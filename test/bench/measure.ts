export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const median = (values) => quantile(values, 0.5);

export const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each job's results. The jobs take turns, so that a slow spell of the machine hits them alike. */
export async function medians(rounds, warmUps, ...jobs) {
  const results = jobs.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [position, job] of jobs.entries()) {
      const result = await job();
      if (round >= 0) results[position].push(result);
    }
  }
  return results.map(median);
}

export function report(work, figure, unit, { atMost, atLeast }, detail) {
  const isMet = figure <= (atMost ?? Infinity) && figure >= (atLeast ?? -Infinity);
  const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : '';
  const columns = [
    work.padEnd(46),
    `${figure.toFixed(figure < 10 ? 2 : 1)} ${unit}`.padStart(10),
    target.padEnd(7),
    target && isMet ? 'met   ' : target ? 'MISSED' : '      ',
  ];
  console.log([...columns, detail].join('  '));
}
