export const ACCOUNT = {
  name: 'Developer',
  email: 'dev@example.org',
  password: 'sotto-development',
};

/**
 * Gives a new installation its admin and the demo project.
 * @param {string} url
 */
export async function addDemoOnce(url) {
  /**
   * @param {string} route
   * @param {RequestInit} [request]
   */
  async function call(route, request) {
    const response = await fetch(`${url}/api/v1${route}`, request);
    if (!response.ok) throw new Error(`The demo could not be added: ${await response.text()}`);
    return response;
  }
  /** @type {import('../../lib/model/api').SessionView} */
  const session = await (await call('/session')).json();
  if (!session.setup) return;
  const { headers } = await call('/setup', { method: 'POST', body: JSON.stringify(ACCOUNT) });
  const cookie = headers
    .getSetCookie()
    .map((each) => each.split(';')[0])
    .join('; ');
  await call('/demo', { method: 'POST', headers: { cookie } });
}
