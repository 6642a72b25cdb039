import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { type GridItem, parseTextGrid } from '@/lib/formats/textgrid/parse';
import { contains, overlaps, type Range, widened, without } from '@/lib/model/range';
import { ALIGNED_MARGIN_SECONDS } from '@/lib/model/sound';
import { ApiClient } from '@/testing/api-client';
import { docx, paragraph, run } from '@/testing/formats/office';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { candidateOf } from '@/testing/releases';
import { sharedData } from '@/testing/shared-data';
import { expect, inspect, NO_MODEL, test } from './fixtures';
import { convert, soundComparer } from './media';
import { button, upload, WorkspacePage } from './screens';

// A story told in Sanzhi, for which there is no voice, with the word times of the DoReCo corpus.
const RECORDING = 'media/talk/mc_sanzhi_bazhuk.mp3';
const GRID = 'media/talk/doreco_sanz1248_mc_sanzhi_bazhuk.TextGrid';
/** These words stand in for names. The title, which nobody says, has the first too. */
const NAMES = ['macːala', 'kːalkmaj', 'arillalij'];
const TITLE = `Interview with Marianne about ${NAMES[0]}`;
/** The utterance in this stretch is left out of the transcript. */
const UNTYPED: Range = { start: 77, end: 90.9 };
/** How far a word's stretch, which takes in some of a pause, may reach past the corpus's edge. */
const REACH_SECONDS = 0.4;

/** The labelled words of each utterance, without the marks for pauses and fillers. */
function utterances(): GridItem[][] {
  const { tiers } = parseTextGrid(fs.readFileSync(sharedData(GRID)));
  const itemsOf = (tier: string) => tiers.find(({ name }) => name.startsWith(tier))!.items;
  const words = itemsOf('wd@').filter(({ text }) => /^[^<]/.test(text));
  return itemsOf('tx@')
    .map((utterance) => words.filter((word) => contains(utterance, word)))
    .filter(({ length }) => length > 0);
}

const middleOf = ({ start, end }: Range) => (start + end) / 2;

/** The stretch that follows `words` in a text, as in "at 1:02.50 – 1:03.10". */
function spanIn(text: string, words = ''): Range | undefined {
  const shown = new RegExp(String.raw`${words}(\d+):([\d.]+) – (\d+):([\d.]+\d)`).exec(text);
  const secondsAt = (at: number) => 60 * Number(shown![at]) + Number(shown![at + 1]);
  return shown ? { start: secondsAt(1), end: secondsAt(3) } : undefined;
}

/** Notes each word that the page marks as spoken, if the style sheet gives that mark a colour. */
const watchSpokenWords = (page: Page) =>
  page.evaluateHandle(() => {
    const seen: string[] = [];
    const set = CSS.highlights.set.bind(CSS.highlights);
    CSS.highlights.set = (name, highlight) => {
      const [letters] = [...highlight] as [globalThis.Range];
      const look = getComputedStyle(letters.startContainer.parentElement!, `::highlight(${name})`);
      const isVisible = look.backgroundColor.startsWith('rgb(');
      if (isVisible && letters.toString() !== seen.at(-1)) seen.push(letters.toString());
      return set(name, highlight);
    };
    return seen;
  });

test.use(NO_MODEL);
test.skip(lacks(PUBLIC_DATA));

test('a Word transcript without times is aligned, and its release hums only the names', async ({
  team: { admin, project },
  server,
  browserFor,
}, info) => {
  const all = utterances();
  const typed = all.filter(([first]) => !overlaps(first!, UNTYPED));
  const words = typed.flat();
  const names = words.filter(({ text }) => NAMES.includes(text));
  const lines = [TITLE, ...typed.map((each) => each.map(({ text }) => text).join(' '))];
  fs.mkdirSync(info.outputDir, { recursive: true });
  const [transcript, wav] = [info.outputPath('story.docx'), info.outputPath('story.wav')];
  fs.writeFileSync(transcript, docx(lines.map((line) => paragraph(run(line))).join('')));
  convert(sharedData(RECORDING), wav, '-ac', '1', '-ar', '16000');

  const page = await browserFor(admin);
  const workspace = new WorkspacePage(page);
  const { keyboard } = page;
  const toListenTo = page.getByRole('region', { name: 'To listen to' });
  const heading = workspace.selection.getByRole('heading');

  await test.step('it is aligned in the background, with progress', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await upload(page, [transcript, wav]);
    await page.getByRole('link', { name: 'story.docx' }).click();
    const progress = page.getByRole('progressbar', { name: /^Aligning the text with story.wav/ });
    const [{ tracks }] = (await admin.call('GET', `/projects/${project.id}/documents`)).items;
    await expect(workspace.waveform).toBeVisible();
    await expect(async () => {
      if (await progress.isVisible()) return;
      // The aligner may be done before the page has opened, and is then asked again.
      await admin.call('POST', `/tracks/${tracks[0].id}/word-times`);
      await page.reload();
      await expect(progress).toBeVisible({ timeout: 10_000 });
    }).toPass();
    const topOfText = async () => (await page.locator('[data-segment]').first().boundingBox())!.y;
    const top = await topOfText();
    await inspect(page, 'aligning');
    await workspace.aligned();
    // Text that moved now would slip from under a drag.
    expect(await topOfText()).toBe(top);
    await expect(button(toListenTo, /untyped stretch/)).toBeVisible();
  });

  await test.step('a click plays a word, and the text follows playback', async () => {
    const sentence = typed[2]!;
    const word = sentence.find(({ text }) => text.length > 6)!;
    await workspace.click(word.text);
    await expect(button(page, 'Pause')).toBeHidden();
    await expect
      .poll(async () => Math.abs((await workspace.playhead()) - word.end))
      .toBeLessThan(REACH_SECONDS);

    const seen = await watchSpokenWords(page);
    await keyboard.press('Space');
    const next = typed[3]!.map(({ text }) => text);
    await expect.poll(() => seen.jsonValue()).toContain(next[3]);
    await expect(page.locator('[aria-current]:has([data-segment])')).toContainText(next.join(' '));
    await inspect(page, 'following');
    await keyboard.press('Space');
    // A busy machine may draw no frame during a short word, but the order holds.
    const heard = await seen.jsonValue();
    const spoken = words.slice(words.indexOf(word)).map(({ text }) => text);
    expect(heard.length).toBeGreaterThan(6);
    expect(spoken.join(' ')).toMatch(new RegExp(heard.join('.+')));
  });

  await test.step('one key hides a name in text and sound', async () => {
    for (const name of ['Marianne', ...NAMES]) await workspace.decide(name, 'h');
    await expect(workspace.selection).toContainText('Hummed');
  });

  await test.step('the unsure places are settled by ear', async () => {
    const left = button(toListenTo, /to place/);
    const selectedRow = page.locator('[data-segment]:has([aria-current])');
    await expect(left).toBeVisible();
    await keyboard.press('Escape');
    await keyboard.press('Shift+R');
    await expect(page.getByTestId('pitch')).toHaveAttribute('d', /^M.*L/);
    await inspect(page, 'unsure');
    for (let count = Number.parseInt(await left.innerText()); count > 0; count--) {
      await expect(left).toHaveText(new RegExp(`^${count} mention`));
      const name = await heading.innerText();
      const suggested = spanIn(await workspace.selection.innerText(), 'spoken at ');
      const isTitle = (await selectedRow.textContent()) === TITLE;
      if (suggested && !isTitle) {
        // The corpus's times stand in for the ear. A press moves the region by a tenth of a second.
        const [off] = names
          .filter(({ text }) => text === name)
          .map((word) => Math.round(10 * (middleOf(word) - middleOf(suggested))))
          .sort((a, b) => Math.abs(a) - Math.abs(b));
        for (let moved = 0; moved < Math.abs(off!); moved++)
          await keyboard.press(off! < 0 ? '<' : '>');
      }
      await keyboard.press(isTitle ? 'x' : 'r');
    }
    await expect(left).toBeHidden();
  });

  const silenced: Range[] = [];
  await test.step('untyped speech is silenced, or can stay', async () => {
    const left = button(toListenTo, /untyped stretch/);
    let count = Number.parseInt(await left.innerText());
    await keyboard.press('u');
    await expect(heading).toHaveText('Speech that nobody typed');
    await inspect(page, 'untyped');
    for (; count > 0; count--) {
      await expect(left).toHaveText(new RegExp(`^${count} untyped`));
      const stretch = spanIn(await workspace.selection.innerText())!;
      const isSilenced = overlaps(stretch, widened(UNTYPED, -0.5));
      if (isSilenced) silenced.push(stretch);
      await keyboard.press(isSilenced ? 'h' : 'k');
    }
    await expect(toListenTo).toBeHidden();
    expect(silenced).not.toEqual([]);
    await expect(workspace.status).toHaveText('Saved');
  });

  const address = page.url();
  await test.step('the release has the names hummed, and the rest untouched', async () => {
    const documentIds = [new URL(address).searchParams.get('id')];
    await admin.call('PUT', `/documents/${documentIds[0]}/finished`);
    const speaker = { name: 'A speaker', documentIds, given: ['open'] };
    await admin.call('POST', `/projects/${project.id}/participants`, speaker);
    const candidate = await candidateOf(admin, project.id, { documentIds });
    expect(candidate.findings).toEqual([]);
    await admin.call('POST', `/releases/${candidate.id}/review`);
    const link = await admin.call('POST', `/projects/${project.id}/reviewers`, {
      name: 'A reviewer',
      documentIds,
    });
    const reviewer = new ApiClient(server.url);
    await reviewer.call('POST', '/review', { token: link.token });
    const verdict = { hash: candidate.hash, approves: true };
    await reviewer.call('PUT', `/review/${link.id}/releases/${candidate.id}/verdict`, verdict);
    await admin.call('POST', `/releases/${candidate.id}/publish`);
    const response = await admin.send('GET', `/releases/${candidate.id}/package`);
    const files = Object.entries(unzipSync(new Uint8Array(await response.arrayBuffer())));
    const released = info.outputPath('released.wav');
    fs.writeFileSync(released, files.find(([name]) => name.endsWith('story.wav'))![1]);

    const compare = soundComparer(wav, released);
    const decibelsOf = ({ start, end }: Range) => compare(start, end).decibels;
    const originalIn = ({ start, end }: Range) => compare(start, end).original;
    expect(names.length).toBeGreaterThan(NAMES.length);
    expect(names.filter((name) => originalIn(widened(name, -0.03)) > 0)).toEqual([]);
    for (const name of names) expect(Math.abs(decibelsOf(name))).toBeLessThan(3);
    for (const stretch of silenced) expect(decibelsOf(stretch)).toBe(-Infinity);

    const { items } = await admin.call('GET', `/documents/${documentIds[0]}/layers/mine/decisions`);
    const placed: Range[] = items.filter(
      ({ kind, verdict, mention }) => kind === 'region' && verdict === 'hide' && mention,
    );
    const whole = { start: 0, end: Math.floor(words.at(-1)!.end) };
    const rest = without(
      whole,
      [...names, ...placed, ...silenced].map((each) =>
        widened(each, ALIGNED_MARGIN_SECONDS + REACH_SECONDS),
      ),
    );
    expect(rest.filter((stretch) => originalIn(stretch) < 1)).toEqual([]);
    const restSeconds = rest.reduce((sum, { start, end }) => sum + end - start, 0);
    expect(restSeconds / whole.end).toBeGreaterThan(0.85);
  });

  await test.step('the word times are in an offline copy', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await button(page, /Make story.docx available offline/).click();
    await expect(button(page, /^Available offline/)).toBeVisible({ timeout: 60_000 });
    await server.kill();
    await page.goto(address);
    const word = typed[4]!.find(({ text }) => text.length > 8)!;
    await expect(workspace.waveform.locator('[part~="derived"]').first()).toBeVisible();
    await workspace.click(word.text);
    await expect
      .poll(async () => Math.abs((await workspace.playhead()) - word.end))
      .toBeLessThan(REACH_SECONDS);
  });
});
