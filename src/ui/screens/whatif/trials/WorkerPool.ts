/** Calls in flight on each worker: the second waits in its queue, so it is never idle between two. */
const DEPTH = 2;

/** Shares many short jobs among workers that stay alive, so that each loads its market only once. */
export class WorkerPool<Worker extends { stop(): void }> {
  private readonly workers: Worker[];

  constructor(size: number, spawn: () => Worker) {
    this.workers = Array.from({ length: size }, spawn);
  }

  /**
   * Does jobs 0 to `count` − 1. A worker takes the next when it is free, so a slow one holds up nothing. After
   * an abort or a failure no job starts and no result is reported.
   */
  async run<Result>(
    count: number,
    work: (worker: Worker, job: number) => Promise<Result>,
    report: (result: Result, job: number) => void,
    signal: AbortSignal,
  ): Promise<void> {
    let next = 0;
    let failed = false;
    const isOver = (): boolean => failed || signal.aborted;
    const drain = async (worker: Worker): Promise<void> => {
      while (next < count && !isOver()) {
        const job = next++;
        const result = await work(worker, job);
        if (!isOver()) report(result, job);
      }
    };
    try {
      await Promise.all(Array.from({ length: DEPTH }, () => this.workers.map(drain)).flat());
    } catch (error) {
      failed = true;
      if (!signal.aborted) throw error;
    }
  }

  stop(): void {
    for (const worker of this.workers) worker.stop();
  }
}
