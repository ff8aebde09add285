/** Runs the tasks of examine.ts in a worker, so that a long check leaves the page usable. */
import { perform, type Request, type Tasks } from './examine.js';

interface Job {
  readonly request: Request;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

export class Examiner {
  /** A worker answers in the order in which it is asked. */
  private readonly waiting: Job[] = [];
  private worker: Worker | undefined;

  /** `script` is the text of the page's own script. Where it cannot be a worker, the page does the work itself. */
  constructor(
    script: string,
    private readonly unicodeTable: string | undefined,
  ) {
    try {
      this.worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
      this.worker.onmessage = ({ data }) => this.waiting.shift()?.resolve(data);
      this.worker.onerror = () => this.dismissWorker();
      void this.run('loadUnicodeTable', unicodeTable);
    } catch {
      this.dismissWorker();
    }
  }

  run<T extends keyof Tasks>(task: T, input: Parameters<Tasks[T]>[0]): Promise<ReturnType<Tasks[T]>> {
    return new Promise((resolve, reject) =>
      this.start({ request: { task, input }, resolve: resolve as Job['resolve'], reject }),
    );
  }

  private start(job: Job): void {
    if (this.worker === undefined) {
      // The pause lets the page show that it is busy.
      new Promise((resume) => setTimeout(resume)).then(() => perform(job.request)).then(job.resolve, job.reject);
    } else {
      this.waiting.push(job);
      this.worker.postMessage(job.request);
    }
  }

  private dismissWorker(): void {
    if (this.worker !== undefined) {
      this.worker.onmessage = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    void this.run('loadUnicodeTable', this.unicodeTable);
    for (const job of this.waiting.splice(0)) this.start(job);
  }
}
