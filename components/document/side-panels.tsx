import { AudioLines, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '@/lib/text/plural';
import { Adjudication } from '../adjudication/adjudication';
import { CommentList } from '../comments/comments';
import { decisionsOn } from '../decisions/changes';
import { stepToUntyped } from '../decisions/untyped-speech';
import { EntityTable } from '../entities/entity-table';
import { isAlignable } from '../recordings/wording';
import { AligningOffer } from '../sound/aligning';
import { useExcerptPlayer } from '../sound/excerpt-player-context';
import { stepToUnsettled } from '../sound/queue';
import { RegionInspector } from '../sound/region-inspector';
import { UntypedInspector } from '../sound/untyped-inspector';
import { Button, Kbd } from '../ui/button';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { formatSpan } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { MaskInspector } from '../video/mask-inspector';
import { OpenMaskButtons } from '../video/open-mask-buttons';
import { titleOf } from '../video/wording';
import { isWhole, needsListening } from '../view/view';
import { useWorkspace } from '../workspace/context';
import { documentTimeOf, goToTimed } from '../workspace/navigation';
import { isOpenSpeech } from '../workspace/open-speech';
import { isTimed } from '../workspace/selection';
import { Deferred } from './deferred';
import { TextInspector } from './text-inspector';
import styles from './document.module.css';

function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.panel} aria-label={title}>
      <Stack gap={2}>
        <h2 className={styles.heading}>{title}</h2>
        {children}
      </Stack>
    </section>
  );
}

function Inspector(): ReactNode {
  const { selection, canDecide, view, detection } = useWorkspace();
  if (selection?.ranges) return <TextInspector ranges={selection.ranges} />;
  if (selection?.timed.kind === 'mask') return <MaskInspector mask={selection.timed} />;
  if (selection && isOpenSpeech(selection.timed))
    return <UntypedInspector speech={selection.timed} />;
  if (selection?.timed.kind === 'region') return <RegionInspector timed={selection.timed} />;
  if (!canDecide)
    return (
      <p className="muted">Click a mark to see who decided what. Only annotators hide and keep.</p>
    );
  if (view.undecided.length === 0 && !detection.searching) {
    return (
      <p className="muted">
        No proposal is undecided. Read the text for what was missed: select it and press{' '}
        <Kbd>H</Kbd>.
      </p>
    );
  }
  return (
    <p className="muted">
      Press <Kbd>N</Kbd> for the next proposal, then <Kbd>H</Kbd> to hide or <Kbd>K</Kbd> to keep
      it. Select any other words to hide them too.
    </p>
  );
}

/** What is left to do in the sound. */
function ToListenTo(): ReactNode {
  const workspace = useWorkspace();
  const player = useExcerptPlayer();
  const { view, sound, document, openSpeech } = workspace;
  if (!sound) return null;
  const unplaced = view.hidden.filter(needsListening).length;
  const whole = view.hidden.filter(isWhole).length;
  const unaligned = document.tracks.filter(
    (track) => track.status === 'done' && !track.alignment && isAlignable(document, track),
  );
  if (unplaced + whole + openSpeech.length + unaligned.length === 0) return null;
  const mentions = [
    unplaced > 0 && `${counted(unplaced, 'mention')} to place`,
    whole > 0 && `${counted(whole, 'mention')} to narrow`,
  ].filter(Boolean);
  return (
    <Panel title="To listen to">
      {unaligned.map((track) => (
        <AligningOffer key={track.id} track={track} />
      ))}
      <Row>
        {mentions.length > 0 && (
          <Button shortcut="Shift+R" onClick={() => stepToUnsettled(workspace, player)}>
            {mentions.join(', ')}
          </Button>
        )}
        {openSpeech.length > 0 && (
          <Button shortcut="U" onClick={() => stepToUntyped(workspace)}>
            {counted(openSpeech.length, 'untyped stretch', 'untyped stretches')}
          </Button>
        )}
      </Row>
    </Panel>
  );
}

function RegionsAndMasks(): ReactNode {
  const workspace = useWorkspace();
  const { view, selection } = workspace;
  const keeps = view.effective.filter((each) => isTimed(each) && each.verdict === 'keep');
  const items = [...view.regions, ...view.masks]
    .map((timed) => ({ timed, time: documentTimeOf(workspace, timed) }))
    .sort((a, b) => a.time.start - b.time.start);
  if (items.length + workspace.openMasks.length === 0) return null;
  return (
    <Panel title="Regions and masks">
      <OpenMaskButtons />
      <Row gap={1}>
        {items.map(({ timed, time }) => (
          <Chip
            key={timed.id}

            aria-pressed={selection?.timed === timed}
            onClick={() => goToTimed(workspace, timed)}
          >
            {timed.kind === 'mask' ? <Square /> : <AudioLines />}
            {timed.kind === 'mask' ? titleOf(timed) : 'Region'} {formatSpan(time)}
            {decisionsOn({ timed }, keeps).length > 0 && ' · disputed'}
          </Chip>
        ))}
      </Row>
    </Panel>
  );
}

export function SidePanels(): ReactNode {
  const { content, detection, document } = useWorkspace();
  const notices = [...content.notices, ...detection.notices];
  return (
    <div className={styles.panels} tabIndex={0}>
      <section className={styles.panel} aria-label="Selection">
        <Adjudication>
          <Inspector />
        </Adjudication>
      </section>
      <Deferred>
        <ToListenTo />
        <RegionsAndMasks />
        <Panel title="Entities">
          <div data-phase="pseudonymise">
            <EntityTable />
          </div>
        </Panel>
        {document.sees.colleagues && (
          <Panel title="Comments">
            <CommentList />
          </Panel>
        )}
      </Deferred>
      {notices.length > 0 && (
        <Panel title="Good to know">
          {notices.map((notice) => (
            <Notice key={notice}>{notice}</Notice>
          ))}
        </Panel>
      )}
    </div>
  );
}
