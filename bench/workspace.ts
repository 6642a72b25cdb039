// The workspace in Chromium, on 160,000 words with 5,000 hidden mentions and three hours of audio.
// With a file name as its argument, it also writes a CPU profile of the key presses there.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, type Page } from '@playwright/test';
import type { DocumentView } from '@/lib/model/api';
import type { Draft } from '@/lib/model/decision';
import type { Content } from '@/lib/model/segment';
import { chromiumPath } from '@/testing/chromium';
import { percentile, withInstallation } from './installation';

const UTTERANCES = 10_000;
const SECONDS = 3 * 60 * 60;
const NAMES = 500;
const PRESSES = 100;
const PRESS_EVERY_MS = 250;
const NAME = /(?<=met )\p{Lu}\p{L}+/u;

/** Sixteen words an utterance. Every other has a hidden name, and every tenth an address to decide. */
function transcript(): string {
  const clock = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 23);
  const syllables = ['ka', 'lo', 'mir', 'ten', 'su', 'var', 'ni', 'dor'];
  const nameOf = (at: number): string =>
    `Z${[...at.toString(8).padStart(3, '0')].map((digit) => syllables[Number(digit)]).join('')}`;
  const cues = Array.from({ length: UTTERANCES }, (_, at) => {
    const who =
      at % 2 === 0 ? nameOf((at / 2) % NAMES) : at % 10 === 1 ? `u${at}@example.org` : 'nobody';
    const [start, end] = [at, at + 0.9].map((place) => clock((place * SECONDS) / UTTERANCES));
    return `${start} --> ${end}\nWell you know that we met ${who} there and then we all went back home again.`;
  });
  return `WEBVTT\n\n${cues.join('\n\n')}\n`;
}

/** From each key's own time stamp to the end of the frame that follows it. */
async function keyToPaint(page: Page): Promise<number[]> {
  await page.evaluate(`
    window.paints = [];
    window.onkeydown = ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => paints.push(performance.now() - timeStamp)));`);
  for (let press = 0; press < PRESSES; press++) {
    await page.keyboard.press(press % 4 === 3 ? 'k' : 'h');
    await sleep(PRESS_EVERY_MS);
  }
  return page.evaluate('paints');
}

/** The memory of the tab's process with its worker, shared pages counted by their share. */
async function tabMegabytes(browser: Browser): Promise<number> {
  const { processInfo } = await (
    await browser.newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) =>
      Number(/^Pss:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))![1]),
    );
  return Math.max(...sizes) / 1024;
}

await withInstallation(async (admin, folder) => {
  const wav = path.join(folder, 'long.wav');
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-f',
    'lavfi',
    '-i',
    `anoisesrc=d=${SECONDS}:r=8000`,
    wav,
  ]);
  const document = await admin.upload({
    'long.vtt': new Blob([transcript()]),
    'long.wav': await fs.openAsBlob(wav),
  });
  const { segments } = await admin.call<Content>('GET', `/documents/${document.id}/content`);
  const drafts = segments.flatMap(({ id, text }): Draft[] => {
    const { 0: name, index: start = 0 } = NAME.exec(text) ?? {};
    return name
      ? [
          {
            kind: 'mention',
            verdict: 'hide',
            category: 'person',
            segmentId: id,
            start,
            end: start + name.length,
          },
        ]
      : [];
  });
  const session = admin.open(document);
  session.decide(drafts);
  await session.until(({ status }) => status.saved);
  session.close();
  while (
    (await admin.call<DocumentView>('GET', `/documents/${document.id}`)).tracks[0]!.status !==
    'done'
  )
    await sleep(500);
  console.log(`${document.wordCount} words, ${drafts.length} hidden mentions`);

  const browser = await chromium.launch({ executablePath: await chromiumPath() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, bypassCSP: true });
  const [name, value] = admin.cookie.split(/=(.*)/) as [string, string];
  await page.context().addCookies([{ name, value, url: admin.url }]);
  // People come from the project's page, in a browser that has finished starting.
  await page.goto(`${admin.url}/project/?id=${document.projectId}`);
  await page.getByRole('link', { name: 'long.vtt' }).waitFor();
  for (const visit of ['First visit', 'Second visit']) {
    await page.goto(`${admin.url}/document/?id=${document.id}`, { waitUntil: 'commit' });
    const shown = async (state: string): Promise<number> => {
      const moment = await page.waitForFunction(
        `document.querySelector('[data-state="${state}"]') && performance.now()`,
      );
      return Math.round((await moment.jsonValue()) as number);
    };
    console.log(
      `${visit}: text and decisions after ${await shown('hidden')} ms, proposals after ${await shown('proposed')} ms`,
    );
  }
  await page.waitForFunction(
    `document.querySelector('[aria-label=Progress]').innerText.includes('undecided')`,
    undefined,
    { timeout: 600_000, polling: 1000 },
  );

  const profiler = await page.context().newCDPSession(page);
  const profile = process.argv[2];
  if (profile) await profiler.send('Profiler.enable').then(() => profiler.send('Profiler.start'));
  await page.keyboard.press('n');
  const paints = await keyToPaint(page);
  if (profile)
    fs.writeFileSync(profile, JSON.stringify((await profiler.send('Profiler.stop')).profile));
  console.log(
    `Key to paint: median ${percentile(paints, 0.5).toFixed(0)} ms, 95th percentile ${percentile(paints, 0.95).toFixed(0)} ms`,
  );
  console.log(`Tab: ${Math.round(await tabMegabytes(browser))} MB`);
  await browser.close();
});
process.exit();
