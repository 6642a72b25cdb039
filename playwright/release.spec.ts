import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { addressOf } from '@/components/workspace/address';
import { packagePath } from '@/lib/system/package-root';
import { expect, inspect, test } from './fixtures';
import { button, WorkspacePage } from './screens';

const PHONE = { width: 375, height: 720 };
/** The name in the note is escaped, so that hiding it elsewhere does not hide it there. */
const TALK = `WEBVTT

NOTE recorded by %4Darianne

00:00.500 --> 00:02.000
we met Marianne at the market

00:02.500 --> 00:05.000
she owes money to the whole street

00:05.500 --> 00:07.000
and then we all went home
`;

const section = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

async function downloaded(page: Page, link: Locator) {
  const download = page.waitForEvent('download');
  await link.click();
  const files = unzipSync(fs.readFileSync(await (await download).path()));
  return {
    name: (await download).suggestedFilename(),
    files: Object.fromEntries(
      Object.entries(files).map(([name, bytes]) => [name.replace(/^[^/]+\//, ''), bytes]),
    ),
  };
}

async function nextCandidate(page: Page, number: number) {
  await button(page, 'New candidate…').click();
  await button(page, 'Freeze and check').click();
  await expect(
    page.getByRole('heading', { name: `Candidate ${number}: Talk at the market` }),
  ).toBeVisible();
  await expect(section(page, 'Leak check')).toBeVisible({ timeout: 90_000 });
}

test('a candidate is checked, mended, objected to, approved and published', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(
    project.id,
    ['talk.vtt', TALK],
    ['talk.mp4', fs.readFileSync(packagePath('demo/interview.mp4'))],
  );
  const desk = await browserFor(admin);
  const workspace = await WorkspacePage.open(desk, id);
  await workspace.decide('Marianne', 'h');
  await expect(workspace.status).toHaveText('Saved');
  await admin.call('PUT', `/documents/${id}/finished`);

  const page = await desk.context().newPage();
  let reviewLink: string;
  await test.step('the manager records consent and adds a reviewer', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await page.getByRole('link', { name: 'Releases' }).click();
    await button(page, 'Add a participant…').click();
    await page.getByRole('dialog').getByLabel('Name').fill('Speaker one');
    await page.getByLabel('On request').selectOption('given');
    await button(page, 'Save').click();
    await button(page, 'Add a reviewer…').click();
    await page.getByRole('dialog').getByLabel('Name').fill('Test Reviewer');
    await page.getByLabel('Language of their page').selectOption('de');
    await button(page, 'Create the link').click();
    reviewLink = await page.getByLabel('Reviewer’s link').inputValue();
    await page.keyboard.press('Escape');
    await inspect(page, 'releases');
  });

  await test.step('the check catches a leak, which is mended', async () => {
    await button(page, 'New candidate…').click();
    await page.getByLabel('Title').fill('Talk at the market');
    await page.getByLabel('Creators').fill('A test team');
    await page.getByLabel('Publisher').fill('A test archive');
    await page.getByLabel('Sentences without personal data').check();
    await page.getByLabel('One plain text file').check();
    await inspect(page, 'candidate-form');
    await button(page, 'Freeze and check').click();
    const check = section(page, 'Leak check');
    await expect(check).toContainText('“Marianne” stands in documents/talk/talk.vtt (escaped)', {
      timeout: 90_000,
    });
    await expect(button(page, 'Open it for review')).toBeDisabled();
    await check
      .getByRole('listitem')
      .filter({ hasText: 'A camera has no mask' })
      .getByRole('button')
      .click();
    await page.getByLabel('Reason').fill('Marianne is not in the picture');
    await button(page, 'Waive').click();
    await expect(page.getByRole('dialog')).toContainText('Say it without the name');
    await page.getByLabel('Reason').fill('No name is shown in the picture.');
    await button(page, 'Waive').click();
    await expect(check).toContainText('Waived by First Tester');
    await check
      .getByRole('listitem')
      .filter({ hasText: 'The transcript cannot be found in a recording' })
      .getByRole('button')
      .click();
    await page.getByLabel('Reason').fill('The film is of another talk.');
    await button(page, 'Waive').click();
    await expect(check).toContainText('The film is of another talk.');
    await inspect(page, 'findings');

    await desk.goto(await check.getByRole('link', { name: '%4Darianne' }).getAttribute('href'));
    await expect(workspace.selection.getByRole('heading')).toHaveText('%4Darianne');
    await desk.keyboard.press('h');
    await expect(workspace.marks('hidden')).toHaveCount(2);
    await expect(workspace.status).toHaveText('Saved');
    await nextCandidate(page, 2);
    await expect(check.getByRole('listitem').filter({ has: button(page, 'Waive…') })).toHaveCount(
      0,
    );
    await button(page, 'Open it for review').click();
    await expect(page.getByRole('status', { name: 'Stage' })).toHaveText('In review');
  });

  const phone = await browserFor();
  await test.step('a reviewer objects, on a phone', async () => {
    await phone.setViewportSize(PHONE);
    await phone.goto(reviewLink);
    await expect(phone.getByRole('heading', { name: 'Guten Tag, Test Reviewer' })).toBeVisible();
    await expect(phone.getByRole('main')).toContainText('No name is shown in the picture.');
    await expect(button(phone, 'we met Name#1 at the market')).toBeVisible();
    await button(phone, 'she owes money to the whole street').click();
    await button(phone, 'Abspielen').click();
    await phone.waitForFunction(() => document.querySelector('video').currentTime > 2.6);
    await phone.getByLabel('Warum?').fill('Das weiß jeder hier.');
    await inspect(phone, 'review-marking');
    await button(phone, 'Nicht veröffentlichen').click();
    await expect(phone.getByRole('status')).toContainText('um Änderungen gebeten');
    await expect(button(phone, 'Ja, ich stimme zu')).toBeDisabled();
    await button(phone, 'Ab hier nicht veröffentlichen…').click();
    await button(phone, '…bis hier').click();
    await button(phone, 'Nicht veröffentlichen').click();
    await expect(button(phone, 'Markierung entfernen')).toHaveCount(2);
    await button(phone, 'Markierung entfernen').first().click();
    await expect(button(phone, 'Markierung entfernen')).toHaveCount(1);
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });

  await test.step('the request reaches its place in the original, and is met', async () => {
    await expect(section(desk, 'Comments')).toContainText('Test Reviewer (reviewer)');
    await expect(desk.locator('[data-commented]')).toHaveText('she owes money to the whole street');
    await page.reload();
    await expect(section(page, 'Publishing')).toContainText('Test Reviewer asks for changes.');
    await inspect(page, 'objection');
    await desk.goto(await section(page, 'Review').getByRole('link').getAttribute('href'));
    await expect(workspace.selection.getByRole('heading')).toHaveText(
      'she owes money to the whole street',
    );
    await desk.keyboard.press('w');
    await expect(workspace.marks('hidden').filter({ hasText: 'owes' })).toBeVisible();
    await expect(workspace.status).toHaveText('Saved');
    await nextCandidate(page, 3);
    await button(page, 'Open it for review').click();
    await expect(section(page, 'Publishing')).toContainText('objected to an earlier candidate');
  });

  await test.step('the reviewer sees what changed, and approves', async () => {
    await phone.reload();
    await phone.getByLabel('Sprache').selectOption('Español');
    await inspect(phone, 'review-spanish');
    await phone.getByLabel('Idioma').selectOption('en');
    await phone.getByLabel('Show only what has changed since the last version (1)').check();
    await expect(button(phone, /^Changed\s*\[withheld\]$/)).toBeVisible();
    await expect(button(phone, /^Changed\s*0:02–0:06$/)).toBeVisible();
    await button(phone, 'Yes, I approve').click();
    await expect(phone.getByRole('status')).toContainText('You have approved');
    await inspect(phone, 'review-approved');
    await page.reload();
    await button(page, 'Publish…').click();
    await button(page, 'Publish').click();
    await expect(page.getByRole('status', { name: 'Stage' })).toHaveText('Published');
  });

  const reader = await browserFor();
  await test.step('a reader asks, is let in, and gets a valid bag', async () => {
    await reader.goto(await page.getByLabel('Its address').inputValue());
    await reader.getByLabel('Name').fill('Test Reader');
    await reader.getByLabel('E-mail address').fill('reader@example.org');
    await reader.getByLabel('What you will use it for').fill('A study of turn-taking.');
    await inspect(reader, 'publication');
    await button(reader, 'Ask for access').click();
    await expect(reader.getByRole('note')).toContainText('Your request has been sent');
    await page.reload();
    await button(page, 'Grant').click();
    await expect(page.getByText('Granted')).toBeVisible();
    await reader.reload();

    const { files } = await downloaded(reader, reader.getByRole('link', { name: /Download/ }));
    const text = (name) => strFromU8(files[name]);
    const sha256 = (name) => createHash('sha256').update(files[name]).digest('hex');
    const listed = ['manifest-sha256.txt', 'tagmanifest-sha256.txt']
      .flatMap((name) => text(name).trim().split('\n'))
      .map((line) => line.split('  '));
    expect(listed.map(([, name]) => [sha256(name), name])).toEqual(listed);
    expect([...listed.map(([, name]) => name), 'tagmanifest-sha256.txt'].sort()).toEqual(
      Object.keys(files).sort(),
    );
    const payload = Object.keys(files).filter((name) => name.startsWith('data/'));
    expect(text('bag-info.txt')).toContain(
      `Payload-Oxum: ${payload.reduce((sum, name) => sum + files[name].length, 0)}.${payload.length}`,
    );
    expect(
      payload
        .map((name) => name.slice(5))
        .sort()
        .join(' '),
    ).toBe(
      'LICENSE.txt README.md agreement.csv agreement.html agreement.json changes.csv datacite.json documents.csv ' +
        'documents/talk/talk.mp4 documents/talk/talk.txt documents/talk/talk.vtt scheme.json sentences.csv',
    );
    expect(text('data/documents/talk/talk.txt')).toBe(
      'we met Name#1 at the market\n[withheld]\nand then we all went home\n',
    );
    expect(text('data/sentences.csv').trim()).toBe(
      'sentence,translation\r\nand then we all went home,',
    );
    expect(JSON.parse(text('data/datacite.json')).titles).toEqual([
      { title: 'Talk at the market' },
    ]);
    expect(text('leak-check.txt')).toContain('waived: No name is shown in the picture.');
    await expect(page.getByText(sha256('manifest-sha256.txt'))).toBeVisible();
    expect(Object.keys(files).map(text).join()).not.toMatch(/arianne|owes money/);
  });

  await test.step('the manager is told of what is hidden after publishing', async () => {
    const { segments } = await admin.call('GET', `/documents/${id}/content`);
    const { id: segmentId, text } = segments.find((each) => each.text.endsWith('home'));
    const range = { segmentId, start: text.length - 4, end: text.length };
    await desk.goto(addressOf(id, range));
    await expect(workspace.selection.getByRole('heading')).toHaveText('home');
    await desk.keyboard.press('h');
    await expect(workspace.marks('hidden').filter({ hasText: 'home' })).toBeVisible();
    await expect(workspace.status).toHaveText('Saved');
    await page.getByRole('link', { name: 'All releases' }).click();
    await expect(page.getByText('Shows something that is now hidden')).toBeVisible();
    await inspect(page, 'releases-outdated');
    await page.getByRole('link', { name: 'Release 3: Talk at the market' }).click();
    await expect(section(page, 'Leak check')).toContainText('“home” is now hidden');
    await expect(section(page, 'Leak check')).toContainText('Published files never change.');
  });

  await test.step('the restricted archive is another thing, and a withdrawal stops downloads', async () => {
    await page.reload();
    await expect(section(page, 'Publishing')).toContainText('1 download');
    await inspect(page, 'published');
    const { name, files } = await downloaded(
      page,
      page.getByRole('link', { name: 'Download the restricted archive' }),
    );
    expect(name).toBe('RESTRICTED-do-not-publish-3.zip');
    expect(strFromU8(files['originals/talk/talk.vtt'])).toBe(TALK);
    expect(strFromU8(files['keyfile.csv'])).toContain('Marianne');

    await page.getByRole('link', { name: 'All releases' }).click();
    await button(page, 'Change the consent of Speaker one').click();
    await page.getByLabel('On request').selectOption('withdrawn');
    await button(page, 'Save').click();
    await expect(section(page, 'Consent')).toContainText('withdrawn: on request');
    await reader.reload();
    await expect(reader.getByRole('note')).toContainText('no longer available');
  });

  await test.step('a deleted project leaves the devices', async () => {
    const held = () =>
      page.evaluate(
        async (own) =>
          (await indexedDB.databases()).filter(({ name }) => name.includes(own)).length,
        id,
      );
    expect(await held()).toBeGreaterThan(0);
    await desk.close();
    await button(page, 'Delete the project…').click();
    await page.getByLabel('Type its name').fill('Field work');
    await button(page, 'Delete for good').click();
    await page.waitForURL('/');
    await expect.poll(held).toBe(0);
  });
});
