import { once } from 'node:events';
import http from 'node:http';
import { expect, test as base } from './fixtures';
import { exportAll, WorkspacePage } from './screens';

const test = base.extend({
  /** Another origin, which counts the connections that it gets. */
  // eslint-disable-next-line no-empty-pattern
  elsewhere: async ({}, use) => {
    const server = http.createServer((_request, response) => response.end());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const elsewhere = { url: `http://127.0.0.1:${server.address().port}`, connections: 0 };
    server.on('connection', () => elsewhere.connections++);
    await use(elsewhere);
    server.close().closeAllConnections();
  },
});

const transcript = (url: string) => `<!doctype html>
  <html><head>
    <link rel="stylesheet" href="${url}/style.css">
    <style>body { background: url(${url}/back.png) }</style>
    <script src="${url}/script.js"></script>
    <script>window.ran = true</script>
  </head><body onload="window.ran = true">
    <p>We met Margaret. <img src="${url}/photo.png" onerror="window.ran = true"></p>
    <p>&lt;img src="${url}/text.png" onerror="window.ran = true"&gt;</p>
    <svg><script>window.ran = true</script><image href="${url}/drawing.png"/></svg>
    <iframe src="${url}/frame"></iframe>
  </body></html>`;

/** Runs in a page or a worker. */
async function reachOut(url: string) {
  await fetch(url, { mode: 'no-cors' }).catch(() => {});
  await new Promise((resolve) => (new WebSocket(url.replace('http', 'ws')).onerror = resolve));
}

test('an uploaded page never runs, and nothing leaves the origin', async ({
  server,
  team,
  browserFor,
  elsewhere,
  problems,
}) => {
  const { admin, project } = team;
  const html = transcript(elsewhere.url);
  const { id } = await admin.upload(project.id, ['talk.html', html]);
  const page = await browserFor(admin);
  const ran = () => page.evaluate(() => window.ran);
  /** Waits for these refusals, which would otherwise fail the test. */
  const expectRefused = async (...patterns: RegExp[]) => {
    await expect
      .poll(() => problems)
      .toEqual(expect.arrayContaining(patterns.map((each) => expect.stringMatching(each))));
  };

  await test.step('it is annotated and exported as text', async () => {
    const workspace = await WorkspacePage.open(page, id);
    await workspace.decide('Margaret', 'h');
    await expect(workspace.status).toHaveText('Saved');
    await page.getByRole('navigation').getByRole('link').last().click();
    expect((await exportAll(page)).text('talk/talk.html')).toContain('We met Name#1.');
    expect(await ran()).toBeUndefined();
    expect(problems).toEqual([]);
  });

  await test.step('a page and its workers are refused when they try', async () => {
    await WorkspacePage.open(page, id);
    const workers = page.workers();
    expect(workers.length).toBeGreaterThan(1);
    for (const [index, place] of [page, ...workers].entries()) {
      await place.evaluate(reachOut, `${elsewhere.url}/${index}`);
      await expectRefused(...['http', 'ws'].map((kind) => RegExp(`refused ${kind}:.*/${index} `)));
    }
  });

  await test.step('markup that got into a page would be refused', async () => {
    await page.evaluate(
      (markup) => {
        document.body.append(document.createRange().createContextualFragment(markup));
        // Some versions of Chromium do not even try to run a fragment's scripts.
        const textContent = 'window.ran = true';
        document.body.append(Object.assign(document.createElement('script'), { textContent }));
      },
      html.replace(/<iframe.*/, ''),
    );
    await expectRefused(/refused inline \(script-src-elem/, /\(style-src-elem/, /\(img-src/);
    expect(await ran()).toBeUndefined();
  });

  // No route gives an upload this type, so the body is put under a real answer's headers.
  const openAsAnswer = async (change = {}) => {
    const address = `${server.url}/api/v1/documents/${id}/content`;
    await page.route(address, async (route) => {
      const headers = { ...(await route.fetch()).headers(), ...change };
      delete headers['content-length'];
      const body = html.replace(/<iframe.*/, '');
      await route.fulfill({ headers: { ...headers, 'content-type': 'text/html' }, body });
    });
    await page.goto(address);
    await expect(page.getByText('We met Margaret.')).toBeVisible();
  };

  await test.step('so would an answer of the API that was opened as a page', async () => {
    await openAsAnswer();
    expect(await ran()).toBeUndefined();
    expect(await page.evaluate(() => window.origin)).toBe('null');
  });
  expect(elsewhere.connections).toBe(0);

  await test.step('without the policy, the same file does run', async () => {
    await openAsAnswer({ 'content-security-policy': '' });
    expect(await ran()).toBe(true);
  });
  await page.close();
  problems.length = 0;
});
