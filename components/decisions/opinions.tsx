import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Decision } from '@/lib/model/decision';
import { indexOf } from '@/lib/model/segment-index';
import { Button } from '../ui/button';
import { Row, Spacer } from '../ui/layout';
import { useSessionState, useWorkspace } from '../workspace/context';
import { markAt } from '../workspace/navigation';
import type { Selection } from '../workspace/selection';
import { decisionsOn } from './changes';
import { decide, rule, takeBack } from './verdicts';

/** Buttons for the keys that hide, keep and take back. */
export function VerdictButtons({ selection }: { selection: Selection }): ReactNode {
  const workspace = useWorkspace();
  if (!workspace.canDecide) return null;
  const mine = decisionsOn(selection, workspace.own);
  const onlyOwn = selection.timed && mine.includes(selection.timed);
  return (
    <Row>
      {!onlyOwn && (
        <>
          <Button variant="primary" shortcut="H" onClick={() => decide(workspace, 'hide')}>
            Hide
          </Button>
          <Button shortcut="K" onClick={() => decide(workspace, 'keep')}>
            Keep
          </Button>
        </>
      )}
      <Spacer />
      {mine.length > 0 && (
        <Button variant="quiet" shortcut="Delete" onClick={() => takeBack(workspace)}>
          Take back
        </Button>
      )}
    </Row>
  );
}

/** Lists everybody's decisions on the selection. An adjudicator also gets buttons to rule. */
export function Opinions({ selection }: { selection: Selection }): ReactNode {
  const workspace = useWorkspace();
  const state = useSessionState();
  const { view, user, content, project, work } = workspace;
  const nameOf = (id: string): string =>
    id === user.id ? 'You' : (state.owners.find((owner) => owner.id === id)?.name ?? 'A colleague');
  const said = [
    ...work.layers.flatMap(({ ownerId, decisions }) =>
      decisionsOn(selection, decisions).map((decision) => ({ decision, who: nameOf(ownerId) })),
    ),
    ...decisionsOn(selection, work.rulings).map((decision) => ({ decision, who: 'Ruling' })),
  ];
  if (said.length === 0) return null;

  function describe(decision: Decision): string {
    if (decision.kind !== 'mention') return decision.verdict;
    if (decision.withheld) return 'withhold';
    const words = `${decision.verdict} “${indexOf(content).textOf(decision)}”`;
    return decision.verdict === 'hide' ? `${words} as ${decision.category}` : words;
  }
  const isDisputed =
    !!selection.ranges && markAt(workspace, selection.ranges[0]!)?.state === 'disputed';
  const onlyMine = !isDisputed && said.every(({ decision }) => workspace.own.includes(decision));
  return (
    <>
      <ul aria-label="Decisions">
        {said.map(({ decision, who }) => (
          <li key={decision.id}>
            <strong>{who}:</strong> {describe(decision)}
            {'reason' in decision &&
              typeof decision.reason === 'string' &&
              decision.reason &&
              ` (${decision.reason})`}
            {!view.effective.includes(decision) && (
              <span className="muted"> (settled by a ruling)</span>
            )}
          </li>
        ))}
      </ul>
      {project.can.includes('ruling.write') && !onlyMine && (
        <Row>
          {(['hide', 'keep'] as const).map((verdict) => (
            <Button key={verdict} onClick={() => rule(workspace, verdict)}>
              <Gavel /> Rule: {verdict}
            </Button>
          ))}
        </Row>
      )}
    </>
  );
}
