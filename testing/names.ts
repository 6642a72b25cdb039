// Small projects for the tests of the index of hidden names.
import { type IndexCopy, readChanges, withChanges } from '@/lib/collab/index-copy';
import type { ApiClient } from './api-client';
import { asDeclared } from './declared';
import { mentionOf, openDocument, saved } from './server';

/** A project with a document for each text: `1.txt`, `2.txt` and so on. Each comes with its content. */
export async function projectOf(manager: ApiClient, ...texts: string[]) {
  const { id } = await manager.call('POST', '/projects', { name: 'Fiction' });
  const documents = [];
  for (const [at, text] of texts.entries()) {
    const document = await manager.upload(id, [`${at + 1}.txt`, text]);
    const content = await manager.call('GET', `/documents/${document.id}/content`);
    documents.push({ ...document, content });
  }
  return { id, base: `/projects/${id}`, documents };
}

/** Hides people, and waits until that is saved. */
export async function hide(client: ApiClient, document, ...names: string[]) {
  const session = await openDocument(client, document);
  session.decide(names.map((name) => mentionOf(document.content, name)));
  await saved(session);
  session.close();
}

/** Keeps a copy of a project's index as a browser does. Each call catches up, and gives it. */
export function follower(client: ApiClient, projectId: string) {
  const get = async (path) =>
    asDeclared('GET /projects/:projectId/hidden-names', await client.send('GET', path));
  let copy: IndexCopy | undefined;
  return async () => {
    const changes = await readChanges(get, projectId, copy?.stamp);
    copy = withChanges(copy, changes);
    const names = copy.entries.flatMap(({ hidden }) => hidden.map(({ name }) => name));
    return { ...copy, changes, names };
  };
}
