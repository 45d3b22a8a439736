export interface Toast {
  readonly id: number;
  readonly message: string;
  readonly failed?: boolean;
  readonly undo?: () => unknown;
}

const MOST_SHOWN = 3;

let shown = $state.raw<readonly Toast[]>([]);
let lastId = 0;

export function toasts(): readonly Toast[] {
  return shown;
}

export function dismiss(id: number): void {
  shown = shown.filter((other) => other.id !== id);
}

/** Says that something was done, and offers to undo it if it can be. */
export function toast(message: string, options: Pick<Toast, 'undo' | 'failed'> = {}): void {
  const kept = shown.filter((other) => other.undo || other.message !== message);
  shown = [...kept, { id: ++lastId, message, ...options }].slice(-MOST_SHOWN);
}

export function toastError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { failed: true });
}
