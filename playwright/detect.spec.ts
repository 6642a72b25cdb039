import { sotto } from '@/testing/cli';
import { writeTinyModel } from '@/testing/tiny-model';
import { expect, test } from './fixtures';
import { WorkspacePage } from './screens';

const BY_MODEL = 'The model takes it for a person’s name';
/** In lower case and on no list, so that only a model can find it. */
const SPEECH = [
  'talk.txt',
  'and then i spoke to mrs wrobbleton about it and she moved to manchester',
];

test('the model runs in the worker, and only the project’s language is downloaded', async ({
  team,
  browserFor,
}) => {
  const { id } = await team.admin.upload(team.project.id, SPEECH);
  const page = await browserFor(team.admin);
  const lexicons = [];
  page
    .context()
    .on('request', (request) => lexicons.push(...(/\w+(?=\.tsv\.gz)/.exec(request.url()) ?? [])));
  const workspace = await WorkspacePage.open(page, id);

  await expect(workspace.marks('proposed')).toHaveText(['wrobbleton', 'manchester']);
  await workspace.marks('proposed').first().click();
  await expect(workspace.selection).toContainText(BY_MODEL);
  expect([...new Set(lexicons)].sort()).toEqual(['en', 'world']);
});

test('once loaded, the worker searches again with the server gone', async ({
  server,
  team,
  browserFor,
}) => {
  const { id } = await team.admin.upload(team.project.id, SPEECH);
  const page = await browserFor(team.admin);
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request) {
      if (request.segments) window.detection = { worker: this, request };
      postMessage.call(this, request);
    };
  });
  await WorkspacePage.open(page, id);
  await server.kill();
  await page.context().setOffline(true);

  const reply = await page.evaluate(() => {
    const { worker, request } = window.detection;
    const segments = [{ id: 's', tier: 'Text', text: 'ask mr quillfeather' }];
    worker.postMessage({
      ...request,
      id: -1,
      segments,
      settings: { ...request.settings, eagerness: 'careful' },
    });
    return new Promise((resolve) =>
      worker.addEventListener('message', ({ data }) => data.done && resolve(data)),
    );
  });
  expect(reply).toMatchObject({
    error: undefined,
    proposals: [{ start: 7, end: 19, reasons: [BY_MODEL] }],
  });
});

for (const file of ['model.onnx', 'ort-wasm-simd-threaded.wasm']) {
  test(`without ${file} the failure is said aloud, and the rest still works`, async ({
    team,
    browserFor,
  }) => {
    const { id } = await team.admin.upload(team.project.id, [
      'talk.txt',
      'We met Margaret in 1998.',
    ]);
    const page = await browserFor(team.admin);
    await page.context().route(`**/${file}`, (route) => route.fulfill({ status: 503 }));
    const workspace = await WorkspacePage.open(page, id);

    await expect(page.getByText('The name model could not be loaded')).toBeVisible();
    await expect(workspace.marks('proposed')).toHaveText(['Margaret', '1998']);
  });
}

test('an installed model is served to the browser, and to nobody who is signed out', async ({
  server,
  team,
  browserFor,
}, testInfo) => {
  const { admin, project } = team;
  const folder = writeTinyModel(testInfo.outputPath('tiny'));
  expect(sotto('models', 'add', folder, '--data', server.dataFolder).stderr).toBe('');
  expect(await admin.call('GET', '/models')).toEqual({ items: [{ name: 'tiny' }] });
  expect((await fetch(`${server.url}/api/v1/models/tiny/model.onnx`)).status).toBe(401);

  await admin.call('PATCH', `/projects/${project.id}/detection`, { model: 'tiny' });
  const { id } = await admin.upload(project.id, ['talk.txt', '🙂 so zorblax quux left émerau']);
  const workspace = await WorkspacePage.open(await browserFor(admin), id);
  await expect(workspace.marks('proposed')).toHaveText(['zorblax quux', 'émerau']);
});
