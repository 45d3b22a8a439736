import { APP, timeToPaint } from './browserSetup';
import { medians, ms, quantile, report } from './measure';

const MOVES = 100;
const FRAME_MS = 16.7;

/** Runs in the page: each move waits until its line has been drawn and the frame painted. */
async function dragSlider(slider, moves) {
  const line = () => document.querySelector('path[data-series=Scenario]')?.getAttribute('d');
  const longTasks = [];
  new PerformanceObserver((list) =>
    longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  const times = [];
  for (let move = 0; move < moves; move++) {
    const before = line();
    const start = performance.now();
    // The lowest caps all bind, so that every move changes the line.
    slider.value = Number(slider.min) + (move % 6) * Number(slider.step);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    do await new Promise(requestAnimationFrame);
    while (line() === before);
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve, 20 + (move % 17)));
  }
  return { times, longTasks };
}

export async function benchSlider(page, route, calculation) {
  await timeToPaint(page, `${route}/performance?whatif`, '.workbench path[data-series]');
  const { times, longTasks } = await page
    .getByRole('slider', { name: 'Cap per stock' })
    .evaluate(dragSlider, MOVES);
  report(
    'Slider to paint, 95th percentile, usual',
    quantile(times, 0.95) / (calculation + FRAME_MS),
    '×',
    { atMost: 1.3 },
    `${ms(quantile(times, 0.95))} (median ${ms(quantile(times, 0.5))}) against ${ms(calculation)} and a frame`,
  );
  report(
    'Main-thread tasks over 50 ms meanwhile',
    longTasks.length,
    '',
    { atMost: 0 },
    longTasks.map(ms).join(', '),
  );
}

export async function benchSweep(page, route) {
  const seconds = () => page.locator('[role=status][data-seconds]').getAttribute('data-seconds');
  async function sweepTime(workers) {
    await page.goto('about:blank');
    await page.goto(`${APP}${route}/sweep?x=0.003,0.05,100,cap&workers=${workers}`);
    const again = async () => {
      await seconds();
      await page.getByRole('button', { name: 'Run again' }).click();
      await page.waitForTimeout(1500);
      return 1000 * Number(await seconds());
    };
    return (await medians(3, 1, again))[0];
  }
  const [one, two] = await medians(
    3,
    0,
    () => sweepTime(1),
    () => sweepTime(2),
  );
  report(
    'Sweep of 100 caps, two workers against one',
    one / two,
    '×',
    { atLeast: 1.7 },
    `${ms(two)} against ${ms(one)}`,
  );
}
