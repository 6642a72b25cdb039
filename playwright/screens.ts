import fs from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { ApiClient } from '@/testing/api-client';

export const button = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export async function fillAccount(page: Page, name: string) {
  const { email, password } = ApiClient.account(name);
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('E-mail address').fill(email);
  await page.getByLabel('Password').fill(password);
}

export async function upload(page: Page, files) {
  await button(page, 'Add documents').click();
  await page.getByLabel('Choose or drop').setInputFiles(files);
  await button(page, 'Upload').click();
}

/** Exports from a project's page, and unzips the download. `choose` fills in the form. */
export async function exportAll(page: Page, choose?: () => Promise<void>) {
  await button(page, 'Export…').click();
  await choose?.();
  await button(page, 'Start the export').click();
  const link = page.getByRole('link', { name: 'Download' });
  await expect(link).toBeVisible({ timeout: 150_000 });
  const download = page.waitForEvent('download');
  await link.click();
  const files = unzipSync(fs.readFileSync(await (await download).path()));
  return { files, text: (name: string) => new TextDecoder().decode(files[name]) };
}

/** The workspace, as a person uses it. */
export class WorkspacePage {
  constructor(readonly page: Page) {}

  static async open(page: Page, documentId: string) {
    await page.goto(`/document/?id=${documentId}`);
    return new WorkspacePage(page).ready();
  }

  async ready() {
    await expect(this.progress).toContainText('undecided');
    return this;
  }

  get progress() {
    return this.page.getByRole('status', { name: 'Progress' });
  }

  get status() {
    return this.page.getByRole('status', { name: 'Saving' });
  }

  get present() {
    return this.page.getByRole('group', { name: 'Who is here' }).getByRole('img');
  }

  get selection() {
    return this.page.getByRole('region', { name: 'Selection' });
  }

  get waveform() {
    return this.page.getByTestId('waveform');
  }

  get picture() {
    return this.page.getByRole('group', { name: 'Masks on the picture' });
  }

  marks(state: string) {
    return this.page.locator(`[data-segment] [data-state="${state}"]`);
  }

  async playhead() {
    const [minutes, seconds] = (await this.page.getByRole('timer').innerText()).split(':');
    return 60 * Number(minutes) + Number(seconds);
  }

  /** Waits until the recordings are prepared and aligned. */
  async aligned() {
    await expect(this.waveform).toBeVisible();
    await expect(this.page.getByRole('progressbar')).toHaveCount(0, { timeout: 150_000 });
  }

  /** Clicks the waveform of a recording that lasts `duration` seconds and is wholly in view. */
  async seek(seconds: number, duration: number) {
    const { width } = (await this.waveform.boundingBox())!;
    await this.waveform.click({ position: { x: (width * seconds) / duration, y: 40 } });
  }

  /** Drags the mouse over the first place where `text` stands. */
  async select(text: string) {
    const [from, to] = await this.endsOf(text);
    await this.dragBetween([from.left + 1, from.y], [to.right - 1, to.y]);
    await expect(this.selection.getByRole('heading')).toHaveText(text);
  }

  async click(word: string) {
    const [from, to] = await this.endsOf(word);
    await this.page.mouse.click((from.left + to.right) / 2, from.y);
    await expect(this.selection.getByRole('heading')).toHaveText(word);
  }

  /** Where the first and the last letter of `text` are on the page. */
  private async endsOf(text: string) {
    // The tags of proposals that are still arriving would move the words after they are measured.
    await this.ready();
    const paragraph = this.page
      .locator('[data-segment]', { hasText: new RegExp(text.replace(/[^\p{L}\d ]/gu, '.'), 'u') })
      .first();
    await paragraph.scrollIntoViewIfNeeded();
    return paragraph.evaluate((element, wanted) => {
      const pointAt = (offset) => {
        const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        while (walker.nextNode() && offset >= walker.currentNode.length)
          offset -= walker.currentNode.length;
        const range = document.createRange();
        range.setStart(walker.currentNode, offset);
        range.setEnd(walker.currentNode, offset + 1);
        const { left, right, top, height } = range.getBoundingClientRect();
        return { left, right, y: top + height / 2 };
      };
      const start = element.textContent.indexOf(wanted);
      return [pointAt(start), pointAt(start + wanted.length - 1)];
    }, text);
  }

  async decide(text: string, key: string) {
    await this.select(text);
    await this.page.keyboard.press(key);
  }

  /** Drags between two points given as fractions of an element. */
  async drag(element: Locator, from: number[], to: number[]) {
    const { x, y, width, height } = await element.boundingBox();
    const point = ([across, down]) => [x + across * width, y + down * height];
    await this.dragBetween(point(from), point(to));
  }

  private async dragBetween([x1, y1], [x2, y2]) {
    const { mouse } = this.page;
    await mouse.move(x1, y1);
    await mouse.down();
    await mouse.move(x2, y2, { steps: 12 });
    await mouse.up();
  }
}
