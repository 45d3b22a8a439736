import { isoDate, type Day } from '../../calendar/day';
import { shortList } from '../../text/lists';

/** Gathers a run's warnings, so that one which recurs is said once, with its dates or symbols. */
export class Warnings {
  private readonly subjects = new Map<string, Set<string>>();

  add(message: string, subject?: string): void {
    const subjects = this.subjects.get(message) ?? new Set<string>();
    if (subject !== undefined) subjects.add(subject);
    this.subjects.set(message, subjects);
  }

  atReview(day: Day, message: string): void {
    this.add(`At a review, ${message}`, isoDate(day));
  }

  lines(): string[] {
    return [...this.subjects].map(([message, subjects]) =>
      subjects.size > 0 ? `${message}: ${shortList([...subjects])}.` : `${message}.`,
    );
  }
}
