import { ruleBookFaults } from '../../../engine/rules/parseRuleBook';
import type { RuleBook } from '../../../engine/rules/ruleBook';
import { capitalised } from '../../../engine/text/capitalised';

/** A rule book being edited in place, with its faults and its history. It may be invalid for a while. */
export class Draft {
  book: RuleBook;
  readonly json: string;
  readonly faults;
  private past = $state.raw<readonly string[]>([]);
  private future = $state.raw<readonly string[]>([]);
  private noted: string;

  constructor(json: string) {
    this.book = $state(JSON.parse(json));
    this.json = $derived(JSON.stringify(this.book));
    this.faults = $derived(ruleBookFaults(JSON.parse(this.json)));
    this.noted = json;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The fault in a field or in anything inside it, as a sentence. */
  errorAt(path: string): string | undefined {
    const fault = this.faults.find((each) => each.path === path || each.path.startsWith(`${path}.`));
    return fault && `${capitalised(fault.message)}.`;
  }

  /** Makes whatever has changed since the last call one step of the history. */
  note(): void {
    if (this.json === this.noted) return;
    this.past = [...this.past, this.noted];
    this.future = [];
    this.noted = this.json;
  }

  undo(): void {
    this.note();
    const previous = this.past.at(-1);
    if (previous === undefined) return;
    [this.past, this.future] = [this.past.slice(0, -1), [this.noted, ...this.future]];
    this.book = JSON.parse((this.noted = previous));
  }

  redo(): void {
    const [next, ...rest] = this.future;
    if (next === undefined) return;
    [this.past, this.future] = [[...this.past, this.noted], rest];
    this.book = JSON.parse((this.noted = next));
  }
}
