// The background process: jobs and tasks, for as long as its server lives.
import type { FromBackground, StartOptions, ToBackground } from '../background/messages';
import { explain } from '../http/errors';
import { joinInstallation } from '../installation/open';
import { Bus } from '../runtime/bus';
import { type Defer, startParts } from '../runtime/clean-up';
import type { Stores } from '../storage/stores';
import { startLocalCleanUp } from './housekeeping';
import { startJobs, TASKS } from './jobs';

function send(message: FromBackground): void {
  process.send!(message, () => {});
}

async function open(
  { settings, installationId, jobs }: StartOptions,
  defer: Defer,
): Promise<Stores & { bus: Bus }> {
  const joined = await joinInstallation(settings, defer, jobs);
  const bus = await Bus.open(settings.redisUrl, installationId);
  defer(() => bus.close());
  bus.relayTo((message) => send({ bus: message }));
  defer((await startJobs(joined, jobs)).stop);
  startLocalCleanUp(joined, bus, defer);
  return { db: joined.db, storage: joined.storage, bus };
}

async function perform(
  stores: Promise<Stores>,
  { id, task, args }: Extract<ToBackground, { task: string }>,
): Promise<void> {
  try {
    send({ id, result: await TASKS[task]!(await stores, args as never) });
  } catch (error) {
    const { status, code, message } = explain(error);
    send({ id, refusal: { status, code, message } });
  }
}

/** Returns once the server or `signalled` has told it to stop, and the jobs have broken off. */
export async function serveInBackground(signalled: Promise<void>): Promise<void> {
  // If the server is killed, exit at once. That frees this process's locks, which tells the next
  // server to take its jobs over.
  process.on('disconnect', () => process.exit());
  if (!process.connected) return;
  let begin: (options: StartOptions) => void;
  const running = new Promise<StartOptions>((resolve) => (begin = resolve)).then((options) =>
    startParts((defer) => open(options, defer)),
  );
  const told = new Promise<void>((stop) => {
    process.on('message', (message: ToBackground) => {
      if ('start' in message) begin(message.start);
      else if ('task' in message) void perform(running, message);
      else if ('bus' in message) void running.then(({ bus }) => bus.deliver(message.bus));
      else stop();
    });
  });
  const { stop } = await running;
  await Promise.race([told, signalled]);
  await stop();
}
