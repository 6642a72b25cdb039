import { CloudDownload, HardDrive } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import { type DocumentView, isTrackUnderWay, type ProjectView } from '@/lib/model/api';
import { useUser } from '../sign-in/session';
import { Button, IconButton } from '../ui/button';
import { ConfirmDialog, Dialog } from '../ui/dialog';
import { Notice, Progress } from '../ui/feedback';
import { formatBytes } from '../ui/format';
import { useTask } from '../ui/use-task';
import { makeAvailable, offlineSize, removeOfflineCopy, type Transfer } from './offline-copies';
import { canWorkOffline } from './offline-owner';

export function OfflineButton({
  project,
  document,
}: {
  project: ProjectView;
  document: DocumentView;
}): ReactNode {
  const user = useUser();
  const { data: size, mutate } = useSWR(canWorkOffline() && ['offline', document], () =>
    offlineSize(document),
  );
  const [transfer, setTransfer] = useState<Transfer>();
  const [asking, setAsking] = useState(false);
  const { busy, error, run } = useTask();

  async function download(): Promise<void> {
    setAsking(true);
    if (!canWorkOffline())
      throw new Error('Offline copies need a secure address (https), or Sotto on this computer.');
    await makeAvailable(user, project, document, setTransfer);
    await mutate();
    setAsking(false);
  }

  if (busy) {
    const { step = 'Starting', done = 0, total = 0 } = transfer ?? {};
    return (
      <Progress
        value={done > 0 ? done / total : undefined}
        label={total > 0 ? `${step} · ${formatBytes(done)} of ${formatBytes(total)}` : step}
      />
    );
  }
  if (size) {
    return (
      <>
        <Button variant="quiet" onClick={() => setAsking(true)}>
          <HardDrive /> Available offline · {formatBytes(size.own)}
        </Button>
        {asking && (
          <ConfirmDialog
            title="Remove the offline copy?"
            action="Remove"
            onConfirm={() => removeOfflineCopy(document.id).then(() => mutate())}
            onClose={() => setAsking(false)}
          >
            It takes {formatBytes(size.own)} on this device, beside {formatBytes(size.models)} of
            models and word lists for all documents. Your decisions stay.
          </ConfirmDialog>
        )}
      </>
    );
  }
  return (
    <>
      <IconButton
        icon={CloudDownload}
        label={`Make ${document.fileName} available offline`}
        disabled={document.tracks.some(isTrackUnderWay)}
        onClick={() => run(download)}
      />
      {asking && error && (
        <Dialog title="It is not available offline" onClose={() => setAsking(false)}>
          <Notice tone="error">{error}</Notice>
        </Dialog>
      )}
    </>
  );
}
