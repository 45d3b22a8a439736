let granted = $state<boolean>();

/** Whether the browser has promised not to clear the app's storage by itself. Undefined until it says. */
export function persistent(): boolean | undefined {
  return granted;
}

export async function readPersistence(): Promise<void> {
  granted = (await navigator.storage?.persisted?.()) ?? false;
}

/** Some browsers ask the user, and then may never answer: nothing should wait for this. */
export async function askForPersistence(): Promise<boolean> {
  granted = (await navigator.storage?.persist?.()) ?? false;
  return granted;
}
