import { Gavel } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { counted } from '@/lib/text/plural';
import { usePhase } from '../progress/use-active-time';
import { Button } from '../ui/button';
import { Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { Adjudicating } from './adjudicating';
import { QUEUE_PARAMETER, toggleQueue } from './toggle';
import { useQueue } from './use-queue';

function WithQueue({ children }: { children: ReactNode }): ReactNode {
  const isOpen = useSearchParams().has(QUEUE_PARAMETER);
  const queue = useQueue(isOpen);
  usePhase(isOpen ? 'finalise' : undefined);
  if (isOpen) {
    return (
      <Adjudicating queue={queue} onClose={toggleQueue}>
        {children}
      </Adjudicating>
    );
  }
  return (
    <Stack gap={3}>
      {children}
      {queue.items.length > 0 && (
        <Button shortcut="G" onClick={toggleQueue}>
          <Gavel /> Adjudicate {counted(queue.items.length, 'place')}
        </Button>
      )}
    </Stack>
  );
}

/** For an adjudicator, the queue of disagreements takes the place of its children while it is open. */
export function Adjudication({ children }: { children: ReactNode }): ReactNode {
  const { project, document } = useWorkspace();
  const mayRule = project.can.includes('ruling.write') && document.sees.colleagues;
  return mayRule ? <WithQueue>{children}</WithQueue> : children;
}
