import useSWR from 'swr';
import type { DashboardView } from '@/lib/model/progress';
import { type ApiError, request } from '../api/client';
import type { Answer } from '../api/loaded';
import { aheadMinutes } from './due';

const COUNTING_POLL_MS = 1500;
const POLL_MS = 30_000;

export function useDashboard(projectId?: string): Answer<DashboardView> {
  return useSWR<DashboardView, ApiError>(
    projectId && `/projects/${projectId}/dashboard?ahead=${aheadMinutes()}`,
    (path: string) => request<DashboardView>('GET', path),
    {
      dedupingInterval: 0,
      // A new function each time, so that each answer sets the wait anew.
      refreshInterval: (view) => (view?.counting ? COUNTING_POLL_MS : POLL_MS),
      compare: Object.is,
    },
  );
}
