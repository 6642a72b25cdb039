import { DEMO, expect, NO_MODEL, test } from './fixtures';
import { button } from './screens';

test.use(NO_MODEL);

test('a download that a closed tab left unfinished leaves no recording behind', async ({
  team: { admin, project },
  browserFor,
}) => {
  await admin.upload(project.id, ...DEMO);
  const downloading = await browserFor(admin);
  await downloading.addInitScript(() => {
    const send = fetch;
    // The text is fetched after the recordings.
    window.fetch = (url, init) =>
      String(url).endsWith('/content') && init?.cache === 'no-store'
        ? new Promise(() => {})
        : send(url, init);
  });
  await downloading.goto(`/project/?id=${project.id}`);
  await button(downloading, 'Make interview.eaf available offline').click({ timeout: 90_000 });
  const recordings = (page) =>
    page.evaluate(async () => {
      const held = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
      const requests = await Promise.all(held.map((cache) => cache.keys()));
      return requests.flat().filter(({ url }) => url.endsWith('/media')).length;
    });
  await expect.poll(() => recordings(downloading), { timeout: 90_000 }).toBe(1);

  const other = await downloading.context().newPage();
  await test.step('another tab leaves a running download alone', async () => {
    // Deletions are asked for once the unfinished copies have been seen to.
    await Promise.all([other.waitForRequest('**/deletions'), other.goto('/')]);
    expect(await recordings(other)).toBe(1);
  });

  await downloading.close();
  await expect
    .poll(() => other.evaluate(async () => (await navigator.locks.query()).held))
    .toEqual([]);
  await other.reload();
  await expect.poll(() => recordings(other)).toBe(0);
});
