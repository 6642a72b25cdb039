// How long the stateless API takes, and how long a colleague waits for "Saved" meanwhile.
import { setTimeout as sleep } from 'node:timers/promises';
import { LINES } from '@/demo/script';
import type { DocumentSession } from '@/lib/collab/document-session';
import { MAX_CHARACTERS } from '@/lib/server/text/messages';
import { percentile, withInstallation } from './installation';

const PAUSE_MS = 50;
const PASSAGE = `${LINES.map(({ text }) => text).join('\n')}\n`;

function textOf(characters: number): string {
  return PASSAGE.repeat(Math.ceil(characters / PASSAGE.length)).slice(0, characters);
}

/** Decides over and over until `work` is done. Gives the milliseconds until each was saved. */
async function savesDuring(session: DocumentSession, work: Promise<unknown>): Promise<number[]> {
  const state = { isDone: false };
  const done = work.finally(() => (state.isDone = true));
  const waits: number[] = [];
  do {
    const start = performance.now();
    session.decide([{ kind: 'region', verdict: 'hide', start: 0, end: 1 }]);
    do await sleep(1);
    while (!session.getState().status.saved);
    waits.push(performance.now() - start);
    await sleep(PAUSE_MS);
  } while (!state.isDone);
  await done;
  return waits;
}

await withInstallation(async (admin) => {
  const session = admin.open(await admin.upload({ 'talk.txt': new Blob([PASSAGE]) }));
  while (!session.getState().ready) await sleep(PAUSE_MS);
  const pseudonymise = (characters: number) => () =>
    admin.call('POST', '/text/pseudonymise', { text: textOf(characters), language: 'en' });
  const cases: [string, () => Promise<unknown>][] = [
    ['no request', () => sleep(5000)],
    ['2,000 characters, starting the worker', pseudonymise(2000)],
    ['2,000 characters', pseudonymise(2000)],
    ['100,000 characters', pseudonymise(100_000)],
    [`${MAX_CHARACTERS.toLocaleString('en')} characters`, pseudonymise(MAX_CHARACTERS)],
  ];
  for (const [name, send] of cases) {
    const start = performance.now();
    const taken = send().then(() => (performance.now() - start) / 1000);
    const waits = await savesDuring(session, taken);
    const [median, longest] = [0.5, 1].map((share) => percentile(waits, share).toFixed(0));
    console.log(
      `${name}: ${(await taken).toFixed(2)} s. Saved after ${median} ms, at most ${longest} ms (${waits.length} decisions).`,
    );
  }
  session.close();
});
