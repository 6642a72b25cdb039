import { type ReactNode, useDeferredValue } from 'react';
import { useWorkspace, WorkspaceContext } from './context';

/** Draws its children a moment later, so that a key press is answered in the transcript first. */
export function Deferred({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkspaceContext value={useDeferredValue(useWorkspace())}>
      {useDeferredValue(children)}
    </WorkspaceContext>
  );
}
