// Words a second for all recognisers together, in the real worker of the real page in Chromium.
//   npm run build && npx tsx bench/detect-speed.ts [LANGUAGE…]
import { chromium, type Page } from '@playwright/test';
import { chromiumPath } from '@/testing/chromium';
import { CORPORA, documentsOf } from '@/training/corpora';
import { withInstallation } from './installation';
import { describeMachine } from './measure';

const WORDS = 50_000;
const TEXTS = ['en-gum-spoken', 'de-germeval', 'fr-europeana', 'fi-turku', 'ru-factrueval'];

/** Milliseconds from the page's request to the worker's answers. */
interface Timing {
  first: number;
  done: number;
  error?: string;
}

/** Runs in the page. `search` repeats the page's own request with other text. */
const WATCH_WORKER = `
  const post = Worker.prototype.postMessage;
  const timed = (worker, request) => new Promise((resolve) => {
    const start = performance.now();
    let first;
    worker.addEventListener('message', ({ data }) => {
      if (data.id !== request.id) return;
      first ??= performance.now() - start;
      if (data.done) resolve({ first, done: performance.now() - start, error: data.error });
    });
    post.call(worker, request);
  });
  Worker.prototype.postMessage = function (request) {
    if (!request.segments) return post.call(this, request);
    window.loading = timed(this, request);
    window.search = (segments) => timed(this, { ...request, id: -1, segments });
  };`;

function linesOf(name: string): { lines: string[]; words: number } {
  const corpus = CORPORA.find((each) => each.name === name)!;
  const lines: string[] = [];
  let words = 0;
  for (const line of documentsOf(corpus, 'training').flatMap(({ text }) => text.split('\n'))) {
    if (words >= WORDS) break;
    words += line.split(/\s+/).filter(Boolean).length;
    lines.push(line);
  }
  return { lines, words };
}

async function timeIn(page: Page, expression: string): Promise<Timing> {
  const timing = await page.evaluate<Timing>(expression);
  if (timing.error) throw new Error(timing.error);
  return timing;
}

await withInstallation(async (admin) => {
  const browser = await chromium.launch({ executablePath: await chromiumPath() });
  const [name = '', value = ''] = admin.cookie.split(/=(.*)/);
  const wanted = process.argv.slice(2);
  console.log('| text | words | loading, s | first page, s | words a second |');
  for (const text of TEXTS) {
    const language = text.slice(0, 2);
    if (wanted.length > 0 && !wanted.includes(language)) continue;
    const { lines, words } = linesOf(text);
    const { id } = await admin.upload({ 'short.txt': new Blob([lines[0]!]) }, language);
    const page = await browser.newPage({ bypassCSP: true });
    await page.context().addCookies([{ name, value, url: admin.url }]);
    await page.addInitScript(WATCH_WORKER);
    await page.goto(`${admin.url}/document/?id=${id}`);
    await page.waitForFunction('"loading" in window');
    const loading = await timeIn(page, 'loading');
    const segments = lines.map((line, at) => ({ id: `s${at}`, tier: 'Text', text: line }));
    const { first, done } = await timeIn(page, `search(${JSON.stringify(segments)})`);
    const seconds = [loading.done, first].map((each) => (each / 1000).toFixed(2));
    console.log(`| ${[text, words, ...seconds, Math.round(words / (done / 1000))].join(' | ')} |`);
    await page.close();
  }
  console.log(`${describeMachine()}, Chromium ${browser.version()}`);
  await browser.close();
});
process.exit();
