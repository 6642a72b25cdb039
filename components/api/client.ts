import useSWR, { mutate, type SWRResponse } from 'swr';
import type { ErrorBody } from '@/lib/model/api';

const POLL_MS = 700;

export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function apiUrl(path: string): string {
  return `/api/v1${path}`;
}

function unreachable(): ApiError {
  return new ApiError(
    'unreachable',
    'The server cannot be reached. Check the connection and try again.',
  );
}

/** The API's error in a response's body. A proxy's error page has none. */
export function errorIn(body: string): ErrorBody['error'] | undefined {
  try {
    return (JSON.parse(body) as ErrorBody).error;
  } catch {
    return undefined;
  }
}

function refusal(status: number, body: string): ApiError {
  const error = errorIn(body);
  if (!error)
    return new ApiError('failed', `The server answered with status ${status}. Try again.`);
  if (error.code === 'signed-out') void refresh('/session');
  return new ApiError(error.code, error.message);
}

export async function fetchOk(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(apiUrl(path), init).catch(() => Promise.reject(unreachable()));
  if (!response.ok) throw refusal(response.status, await response.text());
  return response;
}

export async function request<T = void>(method: string, path: string, body?: unknown): Promise<T> {
  const response = await fetchOk(path, {
    method,
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  return (response.status === 204 ? undefined : response.json()) as T;
}

export async function fetchBytes(path: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetchOk(path)).arrayBuffer());
}

/** Fetches a path of the API, and polls it for as long as `isChanging` holds for the answer. */
export function useApi<T>(
  path: string | null,
  isChanging?: (data: T) => boolean,
): SWRResponse<T, ApiError> {
  return useSWR<T, ApiError>(path, (key: string) => request<T>('GET', key), {
    dedupingInterval: 0,
    refreshInterval: (data) => (data && isChanging?.(data) ? POLL_MS : 0),
  });
}

/** Fetches a path again, for every component that uses it. */
export async function refresh(path: string): Promise<void> {
  await mutate(path);
}
