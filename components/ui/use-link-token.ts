import { useSyncExternalStore } from 'react';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The secret in the address's fragment, which no server logs. Undefined until the page runs. */
export function useLinkToken(): string | undefined {
  return useSyncExternalStore<string | undefined>(
    onHashChange,
    () => location.hash.slice(1),
    () => undefined,
  );
}
