import type { SWRResponse } from 'swr';
import type { ListRow, ProjectDetection } from '@/lib/detect/project-settings';
import type { ProjectView } from '@/lib/model/api';
import { type ApiError, refresh, request, useApi } from '../api/client';

/** What the parts of the page that edit a project's settings get. */
export interface SettingsProps {
  project: ProjectView;
  detection: ProjectDetection;
  readOnly: boolean;
}

/** `null` brings back what Sotto ships. */
export async function changeDetection(
  { id }: ProjectView,
  change: Record<string, unknown>,
): Promise<void> {
  await request('PATCH', `/projects/${id}/detection`, change);
  await refresh(`/projects/${id}/detection`);
}

export interface ListChange {
  add?: Partial<ListRow>[];
  remove?: string[];
}

export function useNameList({ id }: ProjectView): {
  answer: SWRResponse<{ items: ListRow[] }, ApiError>;
  change(change: ListChange): Promise<void>;
} {
  const path = `/projects/${id}/names`;
  const answer = useApi<{ items: ListRow[] }>(path);
  return {
    answer,
    async change(change) {
      await request('PATCH', path, change);
      await answer.mutate();
    },
  };
}
