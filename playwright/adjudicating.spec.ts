import { DEMO, expect, inspect, NO_MODEL, test } from './fixtures';
import { WorkspacePage } from './screens';

/** Makes the worker that compares decisions as slow as the test likes: its requests wait in line. */
async function slowComparing(page) {
  const line = await page.evaluateHandle(() => {
    const waiting = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...request) {
      const send = () => postMessage.apply(this, request);
      if (request[0].finishes) waiting.push(send);
      else send();
    };
    return { waiting, end: () => void (Worker.prototype.postMessage = postMessage) };
  });
  const isAsked = () =>
    expect.poll(() => line.evaluate(({ waiting }) => waiting.length)).toBeGreaterThan(0);
  const answer = () => line.evaluate(({ waiting }) => waiting.shift()());
  return { isAsked, answer, end: () => line.evaluate(({ end }) => end()).then(answer) };
}

test.use(NO_MODEL);

test('a case stays under the adjudicator’s hands, whatever arrives late', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, [
    'a.txt',
    'We left the farm.\n\nWe saw the harbour.',
  ]);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator', 'adjudicator']);
  const own = await WorkspacePage.open(await browserFor(admin), id);
  const other = await WorkspacePage.open(await browserFor(colleague), id);
  for (const [at, word] of ['farm', 'harbour'].entries()) {
    await own.decide(word, '2');
    await expect(other.marks('hidden')).toHaveText([word]);
    await other.decide(word, 'k');
    await expect(own.marks('disputed')).toHaveCount(at + 1);
  }
  const { keyboard } = own.page;
  const queue = own.page.getByRole('group', { name: 'Adjudication' });
  const reason = queue.getByLabel('Reason');
  await keyboard.press('g');
  await expect(queue).toContainText('1 of 2');

  await test.step('a comparison from before an undo does not take the case away', async () => {
    const comparing = await slowComparing(own.page);
    await keyboard.press('h');
    await expect(queue).toContainText('1 of 1');
    await comparing.isAsked();
    await keyboard.press('Control+z');
    await expect(queue).toContainText('1 of 2');
    await comparing.answer();
    await comparing.isAsked();
    await keyboard.press('y');
    await keyboard.type('Every');
    await expect(reason).toHaveValue('Every');
    await comparing.end();
    await expect(queue).toContainText('1 of 2');
  });

  await test.step('a colleague’s ruling does not turn a half-typed reason into commands', async () => {
    // Away and back, so that it is the reason that holds the case, and not the undo.
    for (const key of ['Enter', 'n', 'Shift+n']) await keyboard.press(key);
    await keyboard.press('y');
    await keyboard.type('Every');
    await other.page.keyboard.press('g');
    await expect(other.selection).toContainText('1 of 2');
    await other.page.keyboard.press('k');
    await expect(own.marks('kept')).toHaveText(['farm']);
    await keyboard.type(' neighbour knows it');
    await expect(reason).toHaveValue('Every neighbour knows it');
    await expect(queue).toContainText('A colleague has just settled or changed this');
    await inspect(own.page, 'adjudicate-overtaken');

    await keyboard.press('Enter');
    await keyboard.press('h');
    await expect(own.marks('disputed')).toHaveText(['farm', 'harbour']);
    await expect(queue).toContainText('2 of 2');
    await expect(reason).toHaveValue('');
  });
});

test('a mask’s case stays too, though a colleague’s ruling replaces the mask', async ({
  team: { admin, project },
  browserFor,
}) => {
  const { id } = await admin.upload(project.id, ...DEMO);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator', 'adjudicator']);
  const own = await WorkspacePage.open(await browserFor(admin), id);
  const other = await WorkspacePage.open(await browserFor(colleague), id);
  const queueOf = ({ page }) => page.getByRole('group', { name: 'Adjudication' });
  for (const [workspace, from, to] of [
    [own, [0.4, 0.5], [0.7, 0.9]],
    [other, [0.8, 0.95], [0.6, 0.6]],
  ]) {
    // A mask takes the time of the selected word, so both pages need the word times first.
    await workspace.aligned();
    await expect(workspace.page.getByText('Untyped speech').first()).toBeVisible();
    await workspace.select('oven');
    await workspace.drag(workspace.picture, from, to);
  }
  for (const workspace of [own, other]) {
    await workspace.page.keyboard.press('Escape');
    await workspace.page.keyboard.press('g');
    await expect(queueOf(workspace).getByRole('heading')).toHaveText('Mask: edges');
  }

  const { keyboard } = own.page;
  await keyboard.press('y');
  await keyboard.type('Both');
  await other.page.keyboard.press('k');
  await expect(own.page.getByText('A colleague has just settled')).toBeInViewport();
  await keyboard.type(' hands spell it');
  await expect(queueOf(own).getByLabel('Reason')).toHaveValue('Both hands spell it');
  await inspect(own.page, 'adjudicate-mask-overtaken');
  await keyboard.press('Enter');
  await keyboard.press('h');
  await expect(queueOf(other)).toContainText('1 of 1');
});
