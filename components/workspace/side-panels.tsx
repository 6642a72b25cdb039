import { AudioLines, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { ofKind } from '@/lib/plan/standing';
import { counted } from '@/lib/text/plural';
import { Adjudication } from '../adjudication/adjudication';
import { CommentList } from '../comments/comments';
import { EntityTable } from '../entities/entity-table';
import { stepToWhole } from '../sound/regions';
import { Button, Kbd } from '../ui/button';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { formatSpan } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { MaskInspector } from '../video/mask-inspector';
import { OpenMaskButtons } from '../video/open-mask-buttons';
import { titleOf } from '../video/wording';
import { isWhole } from '../view/view';
import { decisionsOn, isTimed } from './changes';
import { useWorkspace } from './context';
import { Deferred } from './deferred';
import { documentTimeOf, goToTimed, step } from './navigation';
import { TextInspector } from './text-inspector';
import { TimedInspector } from './timed-inspector';
import styles from './workspace.module.css';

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
  const { subject, canDecide, view, detection } = useWorkspace();
  if (subject?.ranges) return <TextInspector ranges={subject.ranges} />;
  if (subject?.timed.kind === 'mask') return <MaskInspector mask={subject.timed} />;
  if (subject) return <TimedInspector timed={subject.timed} />;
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

function RegionsAndMasks(): ReactNode {
  const workspace = useWorkspace();
  const { view, subject, sound } = workspace;
  const untimed = sound ? view.hidden.filter((mark) => mark.sound === 'untimed') : [];
  const whole = sound ? view.hidden.filter(isWhole).length : 0;
  const keeps = view.standing.filter((each) => isTimed(each) && each.verdict === 'keep');
  const items = [...ofKind(view.standing, 'region', 'hide'), ...view.masks]
    .map((timed) => ({ timed, time: documentTimeOf(workspace, timed) }))
    .sort((a, b) => a.time.start - b.time.start);
  if (items.length + untimed.length + whole + workspace.openMasks.length === 0) return null;
  return (
    <Panel title="Regions and masks">
      <OpenMaskButtons />
      {untimed.length > 0 && (
        <Row>
          <Button onClick={() => step(workspace, untimed, 1)}>
            {counted(untimed.length, 'hidden mention')} without a region
          </Button>
        </Row>
      )}
      {whole > 0 && (
        <Row>
          <Button shortcut="Shift+R" onClick={() => stepToWhole(workspace)}>
            {counted(whole, 'mention')} to narrow
          </Button>
        </Row>
      )}
      <Row gap={1}>
        {items.map(({ timed, time }) => (
          <Chip
            key={timed.id}

            aria-pressed={subject?.timed === timed}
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
