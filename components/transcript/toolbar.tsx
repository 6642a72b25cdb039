import { Columns2, Layers, ListChecks, Redo2, Search, Undo2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { counted, formatCount } from '@/lib/text/plural';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Checkbox } from '../ui/field';
import { Row, Spacer, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { step } from '../workspace/navigation';
import { needsReview } from '../view/view';
import styles from './transcript.module.css';

interface ToolbarProps {
  tiersOff: readonly string[];
  onTiersOff(tiers: string[]): void;
  withPreview: boolean;
  onPreview(shown: boolean): void;
}

export function Toolbar({ tiersOff, onTiersOff, withPreview, onPreview }: ToolbarProps): ReactNode {
  const workspace = useWorkspace();
  const { view, detection, content, session } = workspace;
  const [choosing, setChoosing] = useState(false);
  const tiers = useMemo(
    () => [...new Set(content.segments.filter(({ hidden }) => !hidden).map(({ tier }) => tier))],
    [content],
  );
  const doubtful = useMemo(() => view.marks.filter(needsReview), [view]);
  const disputed = useMemo(() => view.marks.filter(({ state }) => state === 'disputed'), [view]);

  return (
    <Row className={styles.toolbar}>
      <span role="status" aria-label="Progress">
        <strong>
          {detection.searching || !view.hasProposals
            ? 'Looking for names…'
            : `${formatCount(view.undecided.length)} undecided`}
        </strong>
        <span className="muted"> · {formatCount(view.hidden.length)} hidden</span>
      </span>
      <Button
        variant="quiet"
        shortcut="N"
        disabled={view.undecided.length === 0}
        onClick={() => step(workspace, view.undecided, 1)}
      >
        Next undecided
      </Button>
      {disputed.length > 0 && (
        <Button variant="quiet" onClick={() => step(workspace, disputed, 1)}>
          {counted(disputed.length, 'disputed mark')}
        </Button>
      )}
      {doubtful.length > 0 && (
        <Button variant="quiet" onClick={() => step(workspace, doubtful, 1)}>
          {doubtful.length} to check
        </Button>
      )}
      <Spacer />
      <IconButton
        icon={Search}
        label="Search the project"
        shortcut="/"
        onClick={() => workspace.open('search')}
      />
      <IconButton
        icon={ListChecks}
        label="Concordance"
        shortcut="B"
        onClick={() => workspace.open('concordance')}
      />
      <IconButton icon={Undo2} label="Undo" shortcut="Control+Z" onClick={() => session.undo()} />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Control+Shift+Z"
        onClick={() => session.redo()}
      />
      <Button variant="quiet" aria-pressed={withPreview} onClick={() => onPreview(!withPreview)}>
        <Columns2 /> Preview
      </Button>
      {tiers.length > 1 && (
        <Button variant="quiet" onClick={() => setChoosing(true)}>
          <Layers /> Tiers
          {tiersOff.length > 0 && ` (${tiers.length - tiersOff.length} of ${tiers.length})`}
        </Button>
      )}
      {choosing && (
        <Dialog title="Tiers to show" onClose={() => setChoosing(false)}>
          <Stack gap={2}>
            <p className="muted">A tier that is switched off is still searched and exported.</p>
            {tiers.map((tier) => (
              <Checkbox
                key={tier}
                checked={!tiersOff.includes(tier)}
                onChange={({ target }) =>
                  onTiersOff(
                    target.checked ? tiersOff.filter((each) => each !== tier) : [...tiersOff, tier],
                  )
                }
              >
                {tier}
              </Checkbox>
            ))}
          </Stack>
        </Dialog>
      )}
    </Row>
  );
}
