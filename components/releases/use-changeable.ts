import { request, useApi } from '../api/client';
import type { Answer } from '../api/loaded';

export interface Changeable<T> extends Answer<T> {
  /** Calls a route under the path, and reads the path again. */
  change<R = void>(method: string, under: string, body?: unknown): Promise<R>;
}

export function useChangeable<T>(path: string, isChanging?: (data: T) => boolean): Changeable<T> {
  const { data, error, mutate } = useApi<T>(path, isChanging);
  return {
    data,
    error,
    mutate,
    async change<R>(method: string, under: string, body?: unknown): Promise<R> {
      try {
        return await request<R>(method, path + under, body);
      } finally {
        await mutate();
      }
    },
  };
}
