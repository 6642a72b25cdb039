// Stateless work runs in a process of its own. So no document, however large or odd, can stall the
// sync sockets or exhaust the server's memory, and nothing of its text outlives that process.
import { type ChildProcess, fork } from 'node:child_process';
import { commandFile } from '@/lib/system/package-root';
import { HttpError } from '../http/errors';
import { TooManyRequests } from '../http/too-many';
import { TEXT_WORKER_COMMAND } from '../runtime/child-commands';
import { turnTaker } from '../runtime/in-turn';
import { logError } from '../runtime/log';
import type { TextOutcome, TextRequest, TextResult } from './messages';

const MAX_SECONDS = 120;
const MAX_HEAP_MEBIBYTES = 1024;
const IDLE_MS = 60_000;
const MAX_WAITING = 32;
const MAX_WAITING_EACH = 8;
const RETRY_SECONDS = 5;

export class TextRunner {
  private worker?: ChildProcess;
  private idle?: NodeJS.Timeout;
  private readonly inTurn = turnTaker();
  /** The user's id for each request that is waiting or running. */
  private readonly waiting: string[] = [];

  constructor(private readonly maxSeconds = MAX_SECONDS) {}

  /** Tasks take turns. One is dropped when `signal` says that its caller has gone. */
  async run(task: TextRequest, userId: string, signal: AbortSignal): Promise<TextResult> {
    if (this.waiting.filter((each) => each === userId).length >= MAX_WAITING_EACH)
      throw new TooManyRequests(
        `You have ${MAX_WAITING_EACH} texts waiting already.`,
        RETRY_SECONDS,
      );
    if (this.waiting.length >= MAX_WAITING)
      throw new TooManyRequests('Too many texts are waiting.', RETRY_SECONDS);
    this.waiting.push(userId);
    const turn = this.inTurn(() => this.perform(task, signal));
    const outcome = await turn.finally(() => this.waiting.splice(this.waiting.indexOf(userId), 1));
    if ('result' in outcome) return outcome.result;
    if ('fault' in outcome) {
      logError('The text worker failed', new Error(), outcome);
      throw new HttpError(500, 'internal', 'The server failed. Its log has the cause.');
    }
    const { status, code, message } = outcome.refusal;
    throw new HttpError(status, code, message);
  }

  private start(): ChildProcess {
    const worker = fork(commandFile(), [TEXT_WORKER_COMMAND], {
      execArgv: [`--max-old-space-size=${MAX_HEAP_MEBIBYTES}`],
      serialization: 'advanced',
      // What a library prints might quote the text.
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    for (const event of ['error', 'exit']) worker.on(event, () => this.stop(worker));
    // The worker ends with the server, and must not keep the server from ending.
    worker.unref();
    worker.channel?.unref();
    return worker;
  }

  private stop(worker: ChildProcess): void {
    if (this.worker === worker) this.worker = undefined;
    worker.kill('SIGKILL');
  }

  private async perform(task: TextRequest, signal: AbortSignal): Promise<TextOutcome> {
    const gone = { refusal: { status: 400, code: 'invalid', message: 'The request broke off.' } };
    if (signal.aborted) return gone;
    clearTimeout(this.idle);
    const worker = (this.worker ??= this.start());
    return new Promise<TextOutcome>((resolve) => {
      const settle = (outcome: TextOutcome): void => {
        clearTimeout(deadline);
        signal.removeEventListener('abort', onAbort);
        worker.off('message', settle).off('exit', onExit).off('error', onError);
        this.idle = setTimeout(() => this.stop(worker), IDLE_MS).unref();
        resolve(outcome);
      };
      const giveUp = (outcome: TextOutcome): void => {
        this.stop(worker);
        settle(outcome);
      };
      const tooHard = (need: string): TextOutcome => {
        const message = `The document needs more than ${need}. Split it, or use “sotto pseudonymise”.`;
        return { refusal: { status: 413, code: 'too-large', message } };
      };
      const onAbort = (): void => giveUp(gone);
      const onError = ({ message }: Error): void => giveUp({ fault: message });
      // V8 aborts a process whose heap is full.
      const onExit = (code: number | null, cause: string | null): void =>
        giveUp(
          cause === 'SIGABRT'
            ? tooHard(`${MAX_HEAP_MEBIBYTES} MiB of memory`)
            : { fault: `It ended with ${cause ?? `code ${code}`}.` },
        );
      const deadline = setTimeout(
        () => giveUp(tooHard(`${this.maxSeconds} seconds`)),
        this.maxSeconds * 1000,
      );
      signal.addEventListener('abort', onAbort);
      worker.on('message', settle).on('exit', onExit).on('error', onError);
      worker.send(task);
    });
  }
}
