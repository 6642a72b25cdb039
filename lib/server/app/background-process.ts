// The background process: jobs and tasks, for as long as its server lives.
import { Bus } from '../runtime/bus';
import { type Defer, started } from '../runtime/clean-up';
import { explain } from '../http/errors';
import { joinInstallation } from '../installation/open';
import { startJobs } from '../queue/runner';
import { startTidying } from './housekeeping';
import type { FromBackground, Opening, ToBackground } from '../background/messages';
import { type TaskName, TASKS, type TaskStores } from './tasks';

function send(message: FromBackground): void {
  process.send!(message, () => {});
}

async function open(
  { settings, installationId, jobs }: Opening,
  defer: Defer,
): Promise<TaskStores> {
  const joined = await joinInstallation(settings, defer, jobs);
  const bus = await Bus.open(settings.redisUrl, installationId);
  defer(() => bus.close());
  bus.relayTo((message) => send({ bus: message }));
  defer((await startJobs(joined, jobs)).stop);
  startTidying(joined, bus, defer);
  return { db: joined.db, storage: joined.storage, bus };
}

async function perform(
  stores: Promise<TaskStores>,
  { id, task, args }: Extract<ToBackground, { task: string }>,
): Promise<void> {
  try {
    send({ id, result: await TASKS[task as TaskName](await stores, args as never) });
  } catch (error) {
    const { status, code, message } = explain(error);
    send({ id, refusal: { status, code, message } });
  }
}

/** Returns once the server or `signalled` has told it to stop, and the jobs have broken off. */
export async function serveInBackground(signalled: Promise<void>): Promise<void> {
  // The server was killed. Its successor finds the jobs by this process's locks being free.
  process.on('disconnect', () => process.exit());
  if (!process.connected) return;
  let begin: (opening: Opening) => void;
  const running = new Promise<Opening>((resolve) => (begin = resolve)).then((opening) =>
    started((defer) => open(opening, defer)),
  );
  const told = new Promise<void>((stop) => {
    process.on('message', (message: ToBackground) => {
      if ('opening' in message) begin(message.opening);
      else if ('task' in message) void perform(running, message);
      else if ('bus' in message) void running.then(({ bus }) => bus.deliver(message.bus));
      else stop();
    });
  });
  const { stop } = await running;
  await Promise.race([told, signalled]);
  await stop();
}
