// The server's side of its background process, which runs the jobs and the routes' heavy tasks.
import { type ChildProcess, fork } from 'node:child_process';
import os from 'node:os';
import readline from 'node:readline';
import { commandFile } from '@/lib/system/package-root';
import { HttpError } from '../http/errors';
import type { Bus } from '../runtime/bus';
import { BACKGROUND_COMMAND } from '../runtime/child-commands';
import { logError, passOnLogLine } from '../runtime/log';
import type { FromBackground, StartOptions, ToBackground } from './messages';
import type { BackgroundTask, TaskTable } from './task';

const RESTART_MS = 1000;
/** How long the process has to stop before it is killed. Jobs break off in less time. */
const STOP_MS = 20_000;
/**
 * A slightly lower priority: annotators come first, but a busy machine does not starve the jobs.
 */
const NICENESS = 2;

function lowerPriority(pid: number): void {
  try {
    os.setPriority(pid, Math.min(os.getPriority() + NICENESS, os.constants.priority.PRIORITY_LOW));
  } catch {
    // The process has ended already, or the system does not allow the change.
  }
}

function brokenOff(): HttpError {
  return new HttpError(503, 'interrupted', 'The server’s work broke off. Try again in a moment.');
}

export class Background {
  private child?: ChildProcess;
  private restart?: NodeJS.Timeout;
  private isStopping = false;
  private lastId = 0;
  private readonly waiting = new Map<
    number,
    { resolve(result: unknown): void; reject(error: Error): void }
  >();

  /** Starts the process, and starts it again whenever it ends. */
  constructor(
    private readonly tasks: TaskTable,
    private readonly options: StartOptions,
    private readonly bus: Bus,
  ) {
    bus.relayTo((message) => this.send({ bus: message }));
    this.start();
  }

  /** Runs a task beside the jobs. If the task fails, this throws an `HttpError` that says why. */
  run<Args, Result>(work: BackgroundTask<Args, Result>, args: NoInfer<Args>): Promise<Result> {
    const task = Object.keys(this.tasks).find((name) => this.tasks[name] === work);
    if (!task) throw new Error(`${work.name} is not in the table of tasks.`);
    if (this.isStopping) return Promise.reject(brokenOff());
    if (!this.child) this.start();
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.send({ id, task, args });
      this.waiting.set(id, { resolve, reject });
    });
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    clearTimeout(this.restart);
    const { child } = this;
    if (!child) return;
    const deadline = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
    this.send({ stop: true });
    await new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
    clearTimeout(deadline);
  }

  private send(message: ToBackground): void {
    // A failed send is ignored: the process has gone, and `ended` rejects the waiting calls.
    this.child?.send(message, () => {});
  }

  private start(): void {
    clearTimeout(this.restart);
    const child = fork(commandFile(), [BACKGROUND_COMMAND], {
      execArgv: process.execArgv.filter((flag) => flag === '--enable-source-maps'),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child = child;
    if (child.pid) lowerPriority(child.pid);
    if (child.stderr) readline.createInterface(child.stderr).on('line', passOnLogLine);
    child.on('message', (message: FromBackground) => this.receive(message));
    child.on('error', (error) => this.ended(child, error));
    child.on('exit', (code, signal) => this.ended(child, new Error(), signal ?? `code ${code}`));
    this.send({ start: this.options });
  }

  private receive(message: FromBackground): void {
    if ('bus' in message) return this.bus.deliver(message.bus);
    const caller = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if ('result' in message) return caller?.resolve(message.result);
    const { status, code, message: text } = message.refusal;
    caller?.reject(new HttpError(status, code, text));
  }

  private ended(child: ChildProcess, error: Error, cause?: string): void {
    if (this.child !== child) return;
    this.child = undefined;
    for (const caller of this.waiting.values()) caller.reject(brokenOff());
    this.waiting.clear();
    if (this.isStopping) return;
    logError('The background process ended, and is started again', error, { cause });
    this.restart = setTimeout(() => this.start(), RESTART_MS);
  }
}
