import { expect, inspect, test } from './fixtures';
import { button, WorkspacePage } from './screens';

async function projectIn(admin, language, ...texts) {
  const project = await admin.call('POST', '/projects', { name: 'Field work', language });
  const documents = [];
  for (const text of texts)
    documents.push(await admin.upload(project.id, [`${documents.length}.txt`, text]));
  return { settings: `/project/detection/?id=${project.id}`, documents };
}

test('a team teaches Sotto its names, in a language without a model', async ({
  team,
  browserFor,
}) => {
  const { settings, documents } = await projectIn(
    team.admin,
    'und',
    'Zuwaxi pelo kruvo ta. Zuwaxi na.\nVelmo kel toka.\n',
    'Zuwaxi ken mirra dovu sa.\nQoptarr lo na. Qoptarr lo.\n',
  );
  const page = await browserFor(team.admin);
  await page.goto(settings);
  const list = 'name;category\r\nmirra dovu;person\r\n';
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from(list) });
  await expect(button(page, 'Remove mirra dovu')).toBeVisible();
  await inspect(page, 'name-list');

  await button(page, 'Proposals').click();
  await page.getByLabel('Eagerness').selectOption('careful');
  await expect(page.getByLabel('Eagerness')).toHaveValue('careful');
  await button(page, 'Sign language').click();
  await page.getByLabel('Signs that serve as names').fill('toka.');
  await button(page, 'Save the conventions').click();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await inspect(page, 'signs');

  await button(page, 'Unrecognised words').click();
  await expect(page.getByRole('button', { name: /×/ })).toContainText([
    'Zuwaxi3×',
    'Qoptarr2×',
    'Velmo1×',
  ]);
  await inspect(page, 'unknown-words');
  await page.keyboard.press('2');
  await page.keyboard.press('Shift+K');
  await expect(page.getByText('No unrecognised word is left')).toBeVisible();
  await button(page, 'List of names').click();
  await expect(page.getByRole('listitem')).toContainText([
    'Qoptarrnot a name',
    'Velmonot a name',
    'Zuwaxiplace',
  ]);

  const workspace = await WorkspacePage.open(page, documents[0].id);
  await expect(workspace.marks('proposed')).toHaveText(['Zuwaxi', 'Zuwaxi', 'toka.']);
  await workspace.decide('Zuwaxi', 'h');
  await expect(workspace.status).toHaveText('Saved');
  await WorkspacePage.open(page, documents[1].id);
  await expect(workspace.marks('implied')).toHaveText(['Zuwaxi']);
  await expect(workspace.marks('proposed')).toHaveText(['mirra dovu']);
});

test('a linguist extends the Komi rules, with examples as tests', async ({ team, browserFor }) => {
  const { settings, documents } = await projectIn(
    team.admin,
    'kpv',
    'Ме чужи 1950 воын Изьваын. Менӧ шуӧны кырныш.',
  );
  const page = await browserFor(team.admin);
  await page.goto(settings);
  await button(page, 'Rules').click();
  const tally = page.getByRole('status');
  await expect(tally).toHaveText(/^(\d+) of \1 examples pass$/);
  async function append(part, line) {
    await button(page, part).click();
    const editor = page.getByRole('textbox', { name: part });
    await editor.fill(`${await editor.inputValue()}${line}`);
  }

  await append('Examples', 'Сійӧс шуӧны [person ручпи].');
  await expect(page.getByText('gives: Сійӧс шуӧны ручпи.')).toBeVisible();
  await append('Grammar', 'ADD:nickname (Sem/Mal) TARGET (?) IF (-1 ("<шуӧны>"))');
  await expect(page.getByText(/rules\.cg3: Line \d+: .*missing/)).toBeVisible();
  await expect(button(page, 'Save the rules')).toBeDisabled();
  await append('Grammar', ' ;');
  await expect(tally).toHaveText(/^(\d+) of \1 examples pass$/);
  await page.locator('summary').first().click();
  await inspect(page, 'rules');
  await button(page, 'Save the rules').click();
  await expect(page.getByText('Not saved')).toBeHidden();

  const workspace = await WorkspacePage.open(page, documents[0].id);
  await expect(workspace.marks('proposed')).toContainText(['1950', 'Изьваын', 'кырныш']);
  await workspace.select('кырныш');
  await expect(workspace.selection).toContainText('by the rule “nickname”');
  await workspace.select('1950');
  await expect(workspace.selection).toContainText('A date of birth');
});
