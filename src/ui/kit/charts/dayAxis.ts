import { civilDate, dayOf, type Day } from '../../../engine/calendar/day';
import { formatMonth, MONTH_NAMES } from '../format/date';
import type { Axis } from './valueAxis';

const DAYS_PER_MONTH = 30.44;
const A_MONDAY = 4;

function tickDays(from: Day, to: Day, daysPerPixel: number): [Day, string][] {
  const ticks: [Day, string][] = [];
  const days = [1, 2, 7, 14].find((step) => step >= daysPerPixel * 60);
  if (days) {
    for (let day = from; day <= to; day++) {
      const { month, date } = civilDate(day);
      if ((day - A_MONDAY) % days === 0) ticks.push([day, `${MONTH_NAMES[month - 1]} ${date}`]);
    }
    return ticks;
  }
  const months =
    [1, 2, 3, 6, 12, 24, 60, 120].find(
      (step) => step * DAYS_PER_MONTH >= daysPerPixel * (step < 12 ? 76 : 44),
    ) ?? 240;
  for (let count = Math.floor((civilDate(from).year * 12) / months) * months; ; count += months) {
    const year = Math.floor(count / 12);
    const day = dayOf(year, (count % 12) + 1, 1);
    if (day > to) return ticks;
    if (day >= from) ticks.push([day, months < 12 ? formatMonth(day) : String(year)]);
  }
}

/** Ticks on round days, months or years, as many as fit. */
export function dayAxis(from: Day, to: Day, left: number, right: number): Axis {
  const daysPerPixel = Math.max(1, to - from) / Math.max(1, right - left);
  const scale = (day: Day): number => left + (day - from) / daysPerPixel;
  return {
    scale,
    ticks: tickDays(from, to, daysPerPixel).map(([day, label]) => ({ at: scale(day), label })),
  };
}
