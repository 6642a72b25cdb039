import fs from 'node:fs';
import path from 'node:path';

export const PASSWORD = 'correct horse battery';

/** A file to upload: a path, or a name with its content. */
export type UploadFile = string | [name: string, content: string | Uint8Array];

export function formWith(files: UploadFile[], fields = {}) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  for (const file of files) {
    const [name, content] =
      typeof file === 'string' ? [path.basename(file), fs.readFileSync(file)] : file;
    form.append('files', new Blob([content]), name);
  }
  return form;
}

/** One person's calls to the API, with their cookie. */
export class ApiClient {
  cookie = '';
  /** Sent with every call. */
  headers = {};
  user;

  constructor(public url: string) {}

  async send(method: string, route: string, body?: unknown, headers = {}) {
    const response = await fetch(`${this.url}/api/v1${route}`, {
      method,
      headers: { cookie: this.cookie, ...this.headers, ...headers },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
    const cookies = response.headers.getSetCookie();
    if (cookies.length > 0) this.cookie = cookies.map((each) => each.split(';')[0]).join('; ');
    return response;
  }

  /** Like `send`, but it has to succeed. */
  async call(method: string, route: string, body?: unknown) {
    const response = await this.send(method, route, body);
    if (!response.ok)
      throw new Error(`${method} ${route}: ${response.status} ${await response.text()}`);
    return response.status === 204 ? undefined : response.json();
  }

  static account(name: string) {
    return {
      name,
      email: `${name.toLowerCase().replace(/\W/g, '')}@example.org`,
      password: PASSWORD,
    };
  }

  static async admin(url: string, name = 'Admin') {
    const client = new ApiClient(url);
    await client.call('POST', '/setup', ApiClient.account(name));
    client.user = (await client.call('GET', '/session')).user;
    return client;
  }

  /** Invites a new person, who accepts. */
  async invite(projectId: string, name: string, roles: string[]) {
    const { token } = await this.call('POST', `/projects/${projectId}/invitations`, { roles });
    const client = new ApiClient(this.url);
    await client.call('POST', '/invitations/accept', { token, account: ApiClient.account(name) });
    client.user = (await client.call('GET', '/session')).user;
    return client;
  }

  /** A script that has a new token of this person's, and no cookie. */
  async script(fields = {}) {
    const { id, token } = await this.call('POST', '/tokens', { name: 'A script', ...fields });
    const headers = { authorization: `Bearer ${token}` };
    return Object.assign(new ApiClient(this.url), { user: this.user, headers, token, tokenId: id });
  }

  upload(projectId: string, ...files: UploadFile[]) {
    return this.call('POST', `/projects/${projectId}/documents`, formWith(files));
  }
}
