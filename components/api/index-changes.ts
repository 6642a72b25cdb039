import { type IndexChanges, readChanges } from '@/lib/collab/index-copy';
import { fetchOk } from './client';

/** A request that hangs on a weak network must not hold up those after it for ever. */
const PAGE_TIMEOUT_MS = 60_000;

async function get(path: string): Promise<IndexChanges> {
  const signal = AbortSignal.timeout(PAGE_TIMEOUT_MS);
  return (await (await fetchOk(path, { cache: 'no-store', signal })).json()) as IndexChanges;
}

/** What is new in a project's hidden names and labels since `stamp`, or without one all of it. */
export function fetchIndexChanges(
  projectId: string,
  stamp?: string,
  onPage?: (page: IndexChanges) => void,
): Promise<IndexChanges> {
  async function getAndTell(path: string): Promise<IndexChanges> {
    const page = await get(path);
    onPage?.(page);
    return page;
  }
  return readChanges(getAndTell, projectId, stamp);
}
