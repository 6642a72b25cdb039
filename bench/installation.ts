// A throwaway installation for benchmarks, run by the real command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import WebSocket from 'ws';
import { DocumentSession } from '@/lib/collab/document-session';
import type { DocumentView, Person, SessionView } from '@/lib/model/api';
import { packagePath } from '@/lib/system/package-root';

const accountOf = (name: string) => ({
  name,
  email: `${name}@example.org`,
  password: 'a long password',
});

export class Member {
  cookie = '';
  user!: Person;

  constructor(readonly url: string) {}

  async call<T>(method: string, route: string, body?: unknown): Promise<T> {
    const payload = body instanceof FormData ? body : JSON.stringify(body);
    const response = await fetch(`${this.url}/api/v1${route}`, {
      method,
      headers: { cookie: this.cookie },
      body: payload,
    });
    if (!response.ok) throw new Error(await response.text());
    this.cookie ||= response.headers.getSetCookie()[0]?.split(';')[0] ?? '';
    return (response.status === 204 ? undefined : response.json()) as T;
  }

  /** Gets an account: the first, or one by invitation. */
  async join(name: string, token?: string): Promise<this> {
    const account = accountOf(name);
    await (token
      ? this.call('POST', '/invitations/accept', { token, account })
      : this.call('POST', '/setup', account));
    return this.withUser();
  }

  async signIn(name: string): Promise<this> {
    await this.call('POST', '/session', accountOf(name));
    return this.withUser();
  }

  private async withUser(): Promise<this> {
    this.user = (await this.call<SessionView>('GET', '/session')).user!;
    return this;
  }

  async upload(files: Record<string, Blob>, language = 'en'): Promise<DocumentView> {
    const { id } = await this.call<{ id: string }>('POST', '/projects', {
      name: 'Benchmark',
      language,
    });
    return this.addDocument(id, files);
  }

  async invite(projectId: string, name: string): Promise<Member> {
    const route = `/projects/${projectId}/invitations`;
    const { token } = await this.call<{ token: string }>('POST', route, { roles: ['annotator'] });
    return new Member(this.url).join(name, token);
  }

  addDocument(projectId: string, files: Record<string, Blob>): Promise<DocumentView> {
    const form = new FormData();
    for (const [name, file] of Object.entries(files)) form.append('files', file, name);
    return this.call('POST', `/projects/${projectId}/documents`, form);
  }

  open({ id, projectId, sees }: DocumentView, url: string = this.url): DocumentSession {
    const headers = { cookie: this.cookie };
    return new DocumentSession({
      ...{
        url: `${url.replace('http', 'ws')}/sync`,
        user: this.user,
        projectId,
        documentId: id,
        sees,
      },
      can: ['layer.write'],
      openCopy: async () => undefined,
      webSocketClass: class extends WebSocket {
        constructor(url: string) {
          super(url, { headers });
          this.on('error', () => {});
        }
      },
    });
  }
}

/** Starts a Node program, and lends the address that it prints after "ready at". */
export async function withServer<T>(
  args: string[],
  work: (url: string, pid: number) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  try {
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.on('data', (chunk: Buffer) => {
        const address = /ready at (\S+)/.exec(chunk.toString())?.[1];
        if (address) resolve(address);
      });
      void exited.then(() => reject(new Error('The server did not start.')));
    });
    return await work(url, child.pid!);
  } finally {
    child.kill('SIGINT');
    await exited;
  }
}

export async function withInstallation<T>(
  work: (admin: Member, folder: string) => Promise<T>,
): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-bench-'));
  try {
    const command = [packagePath('bin/sotto.js'), 'serve', '--port', '0', '--data', folder];
    return await withServer(command, async (url) =>
      work(await new Member(url).join('admin'), folder),
    );
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]!;
}
