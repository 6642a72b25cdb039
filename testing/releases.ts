import { unzipSync } from 'fflate';
import type { ApiClient } from './api-client';
import { until } from './server';

export const OPTIONS = {
  title: 'Talks',
  creators: ['A test team'],
  publisher: 'A test archive',
  licence: 'CC-BY-4.0',
};

export function rendered(manager: ApiClient, id: string) {
  return until(async () => {
    const detail = await manager.call('GET', `/releases/${id}`);
    if (detail.status === 'failed') throw new Error(detail.error);
    return detail.status === 'done' && detail;
  });
}

export async function candidateOf(manager: ApiClient, projectId: string, request = {}) {
  const { id } = await manager.call('POST', `/projects/${projectId}/releases`, {
    access: 'open',
    options: OPTIONS,
    ...request,
  });
  return rendered(manager, id);
}

/** A candidate with all its findings waived. */
export async function clearedCandidateOf(...args: Parameters<typeof candidateOf>) {
  const candidate = await candidateOf(...args);
  for (const { id } of candidate.findings)
    await args[0].call('PUT', `/releases/${candidate.id}/waivers/${id}`, { reason: 'A test.' });
  return candidate;
}

/** Downloads and unzips a candidate's package. */
export async function packageOf(manager: ApiClient, { id }: { id: string }) {
  const response = await manager.send('GET', `/releases/${id}/package`);
  return unzipSync(new Uint8Array(await response.arrayBuffer()));
}
