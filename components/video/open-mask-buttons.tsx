import { ScanFace } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '@/lib/text/plural';
import { stepToOpenMask } from '../decisions/open-masks';
import { Button } from '../ui/button';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { canTrack, trackAllOpen } from './tracking/tracker';
import { useTracker, useTracking } from './tracking/tracker-context';

export function OpenMaskButtons(): ReactNode {
  const workspace = useWorkspace();
  const { openMasks } = workspace;
  const tracker = useTracker();
  const isBusy = useTracking().progress !== undefined;
  if (openMasks.length === 0) return null;
  return (
    <Row>
      <Button shortcut="Shift+M" onClick={() => stepToOpenMask(workspace)}>
        {counted(openMasks.length, 'mask')} to confirm
      </Button>
      {openMasks.some((mask) => canTrack(workspace, mask)) && (
        <Button
          shortcut="Shift+T"
          disabled={isBusy}
          onClick={() => trackAllOpen(workspace, tracker)}
        >
          <ScanFace /> Track all
        </Button>
      )}
    </Row>
  );
}
