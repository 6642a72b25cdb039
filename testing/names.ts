// Small projects for the tests of the index of hidden names.
import type { ApiClient } from './api-client';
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
