import type { SWRResponse } from 'swr';
import { type DocumentView, isTrackUnderWay } from '@/lib/model/api';
import { type ApiError, useApi } from './client';

export function useDocuments(projectId: string): SWRResponse<{ items: DocumentView[] }, ApiError> {
  return useApi<{ items: DocumentView[] }>(`/projects/${projectId}/documents`, ({ items }) =>
    items.some(({ tracks }) => tracks.some(isTrackUnderWay)),
  );
}
