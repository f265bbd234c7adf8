import { availableParallelism } from 'node:os';
import { msg } from '../../src-shared/language/message.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { Spawn, WorkerProcess } from './process.ts';
import type { FromWorker, TaskInput, TaskName, TaskOutput, TaskReport, ToWorker } from './tasks.ts';

/** WebAssembly never gives memory back, so a process with nothing to do is ended after this many milliseconds. */
const IDLE_LIFE = 60_000;
/** A standard search has work for no more, and each process costs some 60 MB. */
const DEFAULT_MOST = 4;

export type Purpose = 'search' | 'lottery';

interface TaskControl<Report> {
  /** Takes the task off the queue, or kills its process. */
  signal?: AbortSignal;
  /** The organiser is waiting on this short task: it goes first, in one process more if all are busy. */
  urgent?: boolean;
  onReport?: (report: Report) => void;
}

interface Task extends TaskControl<never> {
  message: ToWorker;
  resolve: (value: unknown) => void;
  reject: (refusal: Refusal) => void;
}

interface Worker {
  process: WorkerProcess;
  task?: Task;
  retirement?: NodeJS.Timeout;
}

function cancelled(): Refusal {
  return new Refusal(error('cancelled', msg('The work was cancelled.')));
}

/** Runs tasks in other processes, in the order that they come. One that fails rejects with a Refusal, and harms no other. */
export class Workers {
  readonly #spawn: Spawn;
  readonly #size: number;
  readonly #workers = new Set<Worker>();
  #queue: Task[] = [];
  #closed = false;
  #background: Workers | undefined;

  /** Never more processes than there are cores. */
  constructor(spawn: Spawn, processes: number = DEFAULT_MOST) {
    this.#spawn = spawn;
    this.#size = Math.min(processes, availableParallelism());
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    control: TaskControl<TaskReport<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    if (this.#closed || control.signal?.aborted) throw cancelled();
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const task: Task = { ...control, message: { name, input }, resolve, reject };
    const abort = (): void => this.#abort(task);
    control.signal?.addEventListener('abort', abort);
    this.#queue.push(task);
    this.#dispatch();
    try {
      return (await promise) as TaskOutput<Name>;
    } finally {
      control.signal?.removeEventListener('abort', abort);
    }
  }

  /** For work that nobody waits on. It has a process of its own, which runs only when the computer has time to spare. */
  background(): Workers {
    const spawn = (): WorkerProcess => {
      const started = this.#spawn();
      return { ...started, send: (message) => started.send({ ...message, background: true }) };
    };
    return this.#closed ? this : (this.#background ??= new Workers(spawn, 1));
  }

  /**
   * Starts the processes ahead of need, so that they load while the caller does other work. A lottery is one task after
   * another, so it needs one process, and that needs HiGHS at once.
   */
  warmUp(purpose: Purpose = 'search'): void {
    while (!this.#closed && this.#workers.size < (purpose === 'lottery' ? 1 : this.#size)) {
      const worker = this.#start();
      this.#rest(worker);
      if (purpose === 'lottery') worker.process.send({ needsHighs: true } satisfies ToWorker);
    }
  }

  close(): void {
    this.#closed = true;
    this.#background?.close();
    for (const task of this.#queue.splice(0)) task.reject(cancelled());
    for (const worker of this.#workers) this.#end(worker, cancelled());
  }

  #dispatch(): void {
    this.#queue = this.#queue
      .filter((task) => !task.signal?.aborted)
      .sort((a, b) => Number(!a.urgent) - Number(!b.urgent));
    while (this.#queue.length > 0) {
      const idle = [...this.#workers].filter((worker) => !worker.task);
      if (this.#workers.size - idle.length >= this.#size + (this.#queue[0].urgent ? 1 : 0)) return;
      const worker = idle[0] ?? this.#start();
      const [task] = this.#queue.splice(0, 1);
      clearTimeout(worker.retirement);
      worker.task = task;
      worker.process.send(task.message);
    }
  }

  #start(): Worker {
    const worker: Worker = { process: this.#spawn() };
    worker.process.onMessage((message) => this.#receive(worker, message as FromWorker));
    worker.process.onExit(() => {
      const message = msg(
        'A background process ended unexpectedly, perhaps for lack of memory. Nothing was changed. Try again.',
      );
      this.#end(worker, new Refusal(error('solver-failed', message)));
    });
    this.#workers.add(worker);
    return worker;
  }

  #receive(worker: Worker, message: FromWorker): void {
    const { task } = worker;
    if (!task) return;
    if ('report' in message) return task.onReport?.(message.report as never);
    // After a failure the process may hold a broken solver, so it is not used again.
    if (!message.outcome.ok) return this.#end(worker, new Refusal(message.outcome.problems));
    task.resolve(message.outcome.value);
    this.#rest(worker);
    this.#dispatch();
  }

  #rest(worker: Worker): void {
    worker.task = undefined;
    worker.retirement = setTimeout(() => this.#end(worker, cancelled()), IDLE_LIFE).unref();
  }

  #abort(task: Task): void {
    task.reject(cancelled());
    for (const worker of this.#workers) if (worker.task === task) this.#end(worker, cancelled());
  }

  #end(worker: Worker, reason: Refusal): void {
    if (!this.#workers.delete(worker)) return;
    clearTimeout(worker.retirement);
    worker.task?.reject(reason);
    worker.task = undefined;
    worker.process.kill();
    this.#dispatch();
  }
}
