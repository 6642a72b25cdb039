import { type ReactNode, startTransition, useEffect, useState } from 'react';
import { afterPaint } from '../ui/after-paint';
import { useWorkspace, WorkspaceContext } from '../workspace/context';

/** Draws its children a frame later, so that a key press is answered in the transcript first. */
export function Deferred({ children }: { children: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  const [shown, setShown] = useState<ReactNode>();
  useEffect(
    () =>
      afterPaint(() =>
        startTransition(() =>
          setShown(<WorkspaceContext value={workspace}>{children}</WorkspaceContext>),
        ),
      ),
    [workspace, children],
  );
  return shown;
}
