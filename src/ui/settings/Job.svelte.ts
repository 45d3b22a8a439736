/** A long step in a dialog: whether it runs, how far it has come, and why it failed. */
export class Job {
  running = $state(false);
  done = $state<number>();
  error = $state<string>();

  async run(work: (onProgress: (done: number) => void) => Promise<void>): Promise<void> {
    if (this.running) return;
    this.running = true;
    this.done = this.error = undefined;
    try {
      await work((done) => (this.done = done));
    } catch (error) {
      this.error = error instanceof Error ? error.message : String(error);
    }
    this.running = false;
  }
}
