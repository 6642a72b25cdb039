import fs from 'node:fs';
import { DEMO, expect, inspect, test } from './fixtures';
import { button, WorkspacePage } from './screens';

const NOTES = 'Ida Roth was born on 3 May 1950.\nShe has diabetes.';

test('work is assigned, annotated independently, compared and adjudicated', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  await admin.upload(project.id, ...DEMO);
  await admin.upload(project.id, ['notes.txt', NOTES]);
  await admin.upload(project.id, ['<b>letter.txt', 'Nothing of note.']);
  const people = [
    await admin.invite(project.id, 'Second Tester', ['annotator']),
    await admin.invite(project.id, 'Third Tester', ['annotator']),
  ];
  const page = await browserFor(admin);
  const tab = (name: string) =>
    button(page.getByRole('group', { name: 'Parts of the dashboard' }), name).click();
  const row = (name: string) => page.getByRole('row').filter({ hasText: name });

  await test.step('the manager assigns by hand and evenly', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await page.getByRole('link', { name: 'Dashboard' }).click();
    await tab('Documents');
    await page.getByLabel('Choose interview.eaf').check();
    await button(page, 'Assign 1 ticked document…').click();
    for (const name of ['Second Tester', 'Third Tester']) await page.getByLabel(name).check();
    await page.getByLabel('Way of working').selectOption('alone');
    await page.getByLabel('Due on').fill('2020-01-31');
    await button(page, 'Assign').click();
    await expect(row('interview.eaf')).toContainText('overdue since');

    await button(page, 'Assign 2 unassigned documents…').click();
    for (const name of ['Second Tester', 'Third Tester']) await page.getByLabel(name).check();
    await page.getByLabel('Percent annotated twice').fill('0');
    await inspect(page, 'assign');
    await button(page, 'Assign').click();
    await expect(row('notes.txt')).toContainText('Second Tester');
    await expect(row('<b>letter.txt')).toContainText('Third Tester');
  });

  async function annotate(client, work: (workspace: WorkspacePage) => Promise<void>) {
    const own = await browserFor(client);
    await own.goto(`/project/?id=${project.id}`);
    await expect(own.getByRole('region', { name: 'My work' })).toContainText(
      'finished 0 of your 2',
    );
    await own.getByRole('link', { name: 'Next document' }).click();
    const workspace = await new WorkspacePage(own).ready();
    await expect(workspace.progress).toContainText('0 undecided');
    await expect(workspace.marks('hidden')).toHaveCount(0);
    await expect(workspace.waveform.locator('canvas').first()).toBeVisible();
    await work(workspace);
    await expect(workspace.status).toHaveText('Saved');
    await button(own, 'Finish…').click();
    await button(own, 'Mark it finished').click();
    await expect(own.getByRole('link', { name: 'Next document' })).toBeVisible();
    return own;
  }
  async function drawMask(workspace: WorkspacePage, from: number[], to: number[]) {
    await workspace.select('oven');
    await workspace.drag(workspace.picture, from, to);
  }

  const second = await annotate(people[0], async (workspace) => {
    await workspace.decide('Leeds', '2');
    await workspace.decide('Thomas Holloway', '1');
    await workspace.decide('bakery', '8');
    await drawMask(workspace, [0.4, 0.5], [0.7, 0.9]);
  });
  await second.goto(`/project/dashboard/?id=${project.id}`);
  const third = await annotate(people[1], async (workspace) => {
    await workspace.decide('Leeds', 'k');
    await workspace.decide('Thomas Holloway', '1');
    await drawMask(workspace, [0.6, 0.6], [0.8, 0.95]);
    await workspace.page.keyboard.press('Escape');
    await workspace.page.keyboard.press('r');
  });
  await third.close();

  await test.step('the report says that the work was independent', async () => {
    await page.reload();
    await expect(row('interview.eaf')).toContainText('Adjudicating');
    await expect(row('interview.eaf').getByRole('cell').last()).toHaveText('4');
    await inspect(page, 'dashboard-documents');
    await tab('Agreement');
    await expect(page.getByRole('heading', { name: 'Independent work' })).toBeVisible();
    await expect(page.getByRole('group', { name: 'By pair', exact: true })).toContainText(
      'Second Tester and Third Tester',
    );
    await expect(row('Masks in time')).toContainText(/\d\.\d{3}/);
    await expect(page.getByText('4 disagreements are still open')).toBeVisible();
    await inspect(page, 'dashboard-agreement', { fullPage: true });
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'CSV' }).click();
    expect(fs.readFileSync(await (await download).path(), 'utf8')).toContain(
      'alone,category,place,,nominalAlpha',
    );
  });

  await test.step('one key rules, the riskiest first', async () => {
    await tab('Adjudication');
    await page.getByRole('link', { name: 'Adjudicate interview.eaf' }).click();
    const workspace = await new WorkspacePage(page).ready();
    const queue = page.getByRole('group', { name: 'Adjudication' });
    const { keyboard } = page;
    await expect(queue.getByRole('heading')).toHaveText('Region: missed');
    await expect(queue.getByRole('group', { name: 'Second Tester' })).toContainText('Not marked');
    await inspect(page, 'adjudicate-region');
    await keyboard.press('k');
    await expect(queue.getByRole('heading')).toHaveText('Hide or keep');
    await expect(queue.getByRole('group', { name: 'Second Tester' })).toContainText(
      'Hide as place',
    );
    await expect(queue.getByRole('group', { name: 'Third Tester' })).toContainText('Keep');
    await keyboard.press('h');
    await expect(queue.getByRole('heading')).toHaveText('Mask: edges');
    await keyboard.press('Control+z');
    await expect(queue.getByRole('heading')).toHaveText('Hide or keep');
    await keyboard.press('y');
    await keyboard.type('A large city');
    await keyboard.press('Enter');
    await keyboard.press('2');

    await expect(
      queue.getByRole('img', { name: 'The picture with these masks' }).locator('rect'),
    ).toHaveCount(2);
    await inspect(page, 'adjudicate-mask');
    await keyboard.press('1');
    await expect(queue.getByRole('heading')).toHaveText('Missed');
    await keyboard.press('p');
    await expect(button(page, 'Pause')).toBeVisible();
    await keyboard.press('h');
    await expect(queue.getByRole('heading')).toHaveText('No open disagreement');
    await expect(workspace.marks('kept')).toHaveText(['Leeds']);
    await expect(workspace.marks('hidden')).toHaveText(['bakery', 'Thomas Holloway']);
    await keyboard.press('g');
    await workspace.marks('kept').click();
    await expect(workspace.selection).toContainText('Ruling: keep “Leeds” (A large city)');
    await expect(workspace.status).toHaveText('Saved');
  });

  await test.step('time worked offline is counted, and people see their own', async () => {
    const later = Date.now() + 3_600_000;
    await second.context().setOffline(true);
    for (const minutes of [0, 3, 10]) {
      await second.clock.setFixedTime(later + minutes * 60_000);
      await second.keyboard.press('Shift');
    }
    await second.context().setOffline(false);
    await button(second, 'Add hours…').click();
    await second.getByLabel('Hours', { exact: true }).fill('1.5');
    await second.getByLabel('Note').fill('Reading the consent forms');
    await button(second, 'Add').click();
    const totals = second
      .getByRole('group', { name: 'Hours by person and phase' })
      .getByRole('row');
    await expect(totals).toHaveCount(2);
    await expect(totals.last().getByRole('cell').nth(4)).toHaveText('5 min');

    await button(second, 'Diary').click();
    await second.getByLabel('What was decided').fill('Large cities are <i>kept</i>.');
    await button(second, 'Add to the diary').click();
    await expect(second.getByRole('listitem')).toHaveCount(1);
  });

  await test.step('the dashboard shows where the work stands', async () => {
    await page.goto(`/project/dashboard/?id=${project.id}`);
    await expect(page.getByText(/undecided proposals and 0 open disagreements/)).toBeVisible();
    await button(page, 'Cost of an hour…').click();
    await page.getByLabel('Amount').fill('40');
    await page.getByLabel('Currency').fill('€');
    await button(page, 'Save').click();
    await expect(page.getByRole('region', { name: 'Forecast' })).toContainText(
      /Spent1\.\d h\d\d €/,
    );
    await inspect(page, 'dashboard-overview', { fullPage: true });
    await tab('Sensitivity');
    await expect(row('notes.txt').getByRole('cell').nth(2)).toHaveText('1 not hidden');
    await tab('Hours');
    await expect(page.getByText('By hand: Reading the consent forms')).toBeVisible();
    await inspect(page, 'dashboard-hours');
    await tab('Diary');
    await expect(page.getByText('Large cities are <i>kept</i>.')).toBeVisible();
    await inspect(page, 'dashboard-diary');
    await tab('Audit log');
    await expect(row('took a ruling back')).toHaveCount(1);
    await page.getByLabel('Show').selectOption('ruling.make');
    await expect(page.getByRole('row')).toHaveCount(1 + 5);
  });
});
