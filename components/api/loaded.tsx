import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import type { ApiError } from './client';

export interface Answer<T> {
  data?: T;
  error?: ApiError;
  /** Asks again. */
  mutate(): Promise<unknown>;
}

/** Shows its children once the data has loaded, and goes on showing them if the network drops. */
export function Loaded<T>({
  from,
  children,
}: {
  from: Answer<T>;
  children(data: T): ReactNode;
}): ReactNode {
  const { data, error, mutate } = from;
  if (data !== undefined && error?.code !== 'not-found') return children(data);
  if (!error) return <EmptyState title="Loading…" />;
  const action =
    error.code === 'not-found' ? (
      <a href="/">Go to your projects</a>
    ) : (
      <Button onClick={() => void mutate()}>Try again</Button>
    );
  return (
    <EmptyState title="This could not be loaded" action={action}>
      {error.message}
    </EmptyState>
  );
}
