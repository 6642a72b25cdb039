import { expect, inspect, test } from './fixtures';
import { button, exportAll } from './screens';

const SHEET = `Interview;Speaker;Type of sensitive Info;Pseudonymized;Type pseud.
1;Ida;job;my mother was {in the arts: sensitive data paraphrased};paraphrased
1;Ida;year;we came in {the early 2000s: sensitive data replaced} by train;replaced
1;Ida;family;my aunt {sensitive data deleted};deleted
`;

test('the rows of a spreadsheet become decisions, and the others are listed with the reason', async ({
  team: { admin, project },
  browserFor,
}) => {
  await admin.upload(project.id, [
    '01.txt',
    'so my mother was a dancer\n\nwe came in 2002 by train\n',
  ]);
  const page = await browserFor(admin);
  await page.goto(`/project/?id=${project.id}`);
  await button(page, 'Import a keyfile').click();
  const dialog = page.getByRole('dialog');
  const choose = (text: string) =>
    dialog
      .locator('[type=file]')
      .setInputFiles({ name: 'key.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

  await choose('a,b\n1,2\n');
  await expect(dialog.getByRole('alert')).toContainText('key.csv: No row has the headings');
  await choose(SHEET);
  await expect(dialog.getByRole('listitem')).toHaveText(/Row 4: Its sentence is not in 01\.txt/);
  await inspect(page, 'keyfile-import');
  await button(dialog, 'Hide 2 passages').click();
  await expect(dialog).toContainText('Saved: you hide 2 passages in 1 document');
  await button(dialog, 'Close').click();

  const { text } = await exportAll(page);
  expect(text('01/01.txt')).toBe(
    'so my mother was in the arts\n\nwe came in the early 2000s by train\n',
  );
  expect(text('changes.csv')).toContain('01,,occupation,reformulated,in the arts');
});
