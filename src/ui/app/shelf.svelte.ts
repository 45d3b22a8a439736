import { newId } from '../../store/newId';
import { navigate } from '../kit/routing/router.svelte';

// Work that is typed and not yet saved. It is kept in localStorage, the one place that a closing page can
// still write to, under the name of a lock that its tab holds: once the lock is free, the work was left behind.

const PREFIX = 'indexwright-tab-';
const OWN = PREFIX + newId();

/** The key of edits that were made but had not reached the worker. */
export const OUTBOX = 'outbox';

export interface Shelved {
  readonly key: string;
  /** What the user was doing, and where. */
  readonly title: string;
  readonly href: string;
  readonly value: unknown;
}

let isOpen = false;
let left = $state.raw<readonly { slot: string; item: Shelved }[]>([]);
let resumed = $state(0);
const unkept: Record<string, boolean> = {};
const watched: Record<string, boolean> = {};

function slots(): string[] {
  return Object.keys(localStorage).filter((slot) => slot.startsWith(PREFIX));
}

function takeIn(tab: string): void {
  const found = slots().filter((slot) => slot.startsWith(`${tab} `));
  const items = found.map((slot) => ({
    slot,
    item: JSON.parse(localStorage.getItem(slot) ?? '') as Shelved,
  }));
  left = [...left.filter(({ slot }) => !found.includes(slot)), ...items];
}

function look(): void {
  const present = slots();
  if (left.some(({ slot }) => !present.includes(slot)))
    left = left.filter(({ slot }) => present.includes(slot));
  for (const [tab] of present.map((slot) => slot.split(' '))) {
    if (tab === OWN || watched[tab]) continue;
    watched[tab] = true;
    if (navigator.locks) void navigator.locks.request(tab, { mode: 'shared' }, () => takeIn(tab));
    else takeIn(tab);
  }
}

/** Never called in a meeting pack, which leaves nothing behind. */
export async function openShelf(): Promise<void> {
  try {
    if (slots().length > 0) {
      const held = (await navigator.locks?.query())?.held?.map(({ name }) => name) ?? [];
      for (const [tab] of slots().map((slot) => slot.split(' '))) if (!held.includes(tab)) takeIn(tab);
    }
    navigator.locks?.request(OWN, () => new Promise(() => undefined)).catch(console.warn);
    look();
    addEventListener('storage', look);
    isOpen = true;
  } catch (error) {
    console.warn('Unsaved typing cannot be kept in this browser.', error);
  }
}

export function shelve(item: Shelved): void {
  unkept[item.key] = true;
  if (!isOpen) return;
  try {
    localStorage.setItem(`${OWN} ${item.key}`, JSON.stringify(item));
    unkept[item.key] = false;
  } catch (error) {
    console.warn('There is no room to keep unsaved typing.', error);
  }
}

export function unshelve(key: string): void {
  unkept[key] = false;
  if (isOpen) localStorage.removeItem(`${OWN} ${key}`);
}

/** Whether closing the tab would lose typed work. */
export function holdsUnkept(): boolean {
  return Object.values(unkept).includes(true);
}

/** Treats an item of this tab's as left behind. */
export function leave(item: Shelved): void {
  const slot = `${OWN} ${item.key}`;
  left = [...left.filter((other) => other.slot !== slot), { slot, item }];
}

export function leftBehind(): Shelved[] {
  return left.map(({ item }) => item);
}

/** Goes back to where an item was typed. */
export function resume({ href }: Shelved): void {
  navigate(href);
  resumed++;
}

/** A screen looks for its draft as it opens, so it opens afresh whenever this changes. */
export function timesResumed(): number {
  return resumed;
}

/** Takes an item that was left behind off the shelf. */
export function claim(item: Shelved): void {
  const slot = left.find((other) => other.item === item)?.slot;
  left = left.filter((other) => other.slot !== slot);
  unkept[item.key] = false;
  if (slot && isOpen) localStorage.removeItem(slot);
}
