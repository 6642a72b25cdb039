import { Play } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { hidingAll, keepingAll, sidesOf } from '@/lib/adjudication/choices';
import type { Disagreement } from '@/lib/adjudication/disagreements';
import type { Draft } from '@/lib/model/decision';
import { Button } from '../ui/button';
import { Input } from '../ui/field';
import { CATEGORY_KEYS, useKeys } from '../ui/keys';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import styles from './adjudication.module.css';
import { play, timeOfCase } from './navigation';
import { SideCard } from './side-card';

const SIDE_KEYS = [...'123456789'];
/**
 * The keys with which an annotator decides. They are swallowed here, since an adjudicator would
 * press them only by mistake.
 */
const ANNOTATING_KEYS = [...CATEGORY_KEYS, 'Shift+H', 'Shift+K', 'Delete', 'Backspace'];
const MAX_REASON_LENGTH = 500;

interface CaseProps {
  disagreement: Disagreement;
  /** Someone begins to type a reason. */
  onReason(): void;
  onRule(drafts: Draft[], reason?: string): void;
}

/** One disagreement, with everybody's decision side by side. */
export function Case({ disagreement, onReason, onRule }: CaseProps): ReactNode {
  const workspace = useWorkspace();
  const [reason, setReason] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const sides = sidesOf(disagreement);
  const rule = (drafts: Draft[]): void => onRule(drafts, reason.trim() || undefined);
  const actions: Record<string, () => void> = {
    ...Object.fromEntries(
      sides
        .slice(0, SIDE_KEYS.length)
        .map(({ drafts }, at) => [SIDE_KEYS[at]!, () => rule(drafts)] as const),
    ),
    H: () => rule(hidingAll(disagreement)),
    K: () => rule(keepingAll(disagreement)),
    P: () => play(workspace, disagreement),
    Y: () => field.current!.focus(),
  };
  useKeys((key, event) => {
    if (!actions[key] && !ANNOTATING_KEYS.includes(key)) return;
    event.preventDefault();
    if (!event.repeat) actions[key]?.();
  }, 'first');

  return (
    <>
      <div className={styles.sides}>
        {sides.map((side, at) => (
          <SideCard
            key={at}
            {...{ disagreement, side }}
            shortcut={SIDE_KEYS[at]}
            onChoose={() => rule(side.drafts)}
          />
        ))}
      </div>
      <Row>
        <Button variant="primary" shortcut="H" onClick={actions.H}>
          Hide all of it
        </Button>
        <Button shortcut="K" onClick={actions.K}>
          Keep
        </Button>
        {timeOfCase(workspace, disagreement) && workspace.document.tracks.length > 0 && (
          <Button variant="quiet" shortcut="P" onClick={actions.P}>
            <Play /> Play
          </Button>
        )}
      </Row>
      <Input
        ref={field}
        aria-label="Reason"
        aria-keyshortcuts="Y"
        placeholder="Why (optional): Y, type, Enter, then rule"
        maxLength={MAX_REASON_LENGTH}
        value={reason}
        onFocus={onReason}
        onChange={({ target }) => setReason(target.value)}
        onKeyDown={({ key, currentTarget }) =>
          ['Enter', 'Escape'].includes(key) && currentTarget.blur()
        }
      />
    </>
  );
}
