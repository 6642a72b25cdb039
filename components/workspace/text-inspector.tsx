import type { ReactNode } from 'react';
import { overlapsText, type TextRange } from '@/lib/model/mention';
import { categoriesOf, ruleFor } from '@/lib/model/scheme';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/standing';
import { MentionReplacement } from '../entities/mention-replacement';
import { Kbd } from '../ui/button';
import { CategoryButtons, Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { formatSpan } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { useWorkspace } from './context';
import { markAt } from './navigation';
import { Opinions, VerdictButtons } from './opinions';
import { decide, withhold } from './verdicts';
import { isWithheld, type Mark } from '../view/view';

const MAX_TITLE_LENGTH = 120;

function explain(mark: Mark | undefined): string {
  switch (mark?.state) {
    case undefined:
      return 'Not marked.';
    case 'proposed':
      return `Proposed as ${mark.category}: ${mark.reasons?.join('; ')}.`;
    case 'hidden':
      if (isWithheld(mark)) return 'Withheld from text, sound and picture.';
      return `Hidden as ${mark.category}.`;
    case 'disputed':
      return 'People disagree. It stays hidden until an adjudicator rules.';
    case 'corrected':
      return 'Corrected in the row below.';
    case 'kept':
      return 'Kept as it is.';
    case 'implied':
      if (!mark.span) return 'Hidden as a repeat.';
      return `Hidden because it ${mark.span.cause === 'link' ? 'spells out' : 'repeats'} “${mark.span.entity.name}”. Keep it if it means something else here.`;
  }
}

/** What becomes of the sound of a hidden mention. */
function SoundOf({ mark }: { mark: Mark }): ReactNode {
  const { view, sound, canDecide } = useWorkspace();
  if (!sound) return null;
  const isThis = (other?: TextRange): boolean => !!other && overlapsText(other, mark);
  if (mark.sound === 'untimed') {
    return (
      <Notice tone="warning">
        The transcript has no time for this, so it can still be heard.
        {canDecide && ' Drag on the waveform where it is spoken.'}
      </Notice>
    );
  }
  const derived = mark.sound;
  const region =
    derived ?? ofKind(view.standing, 'region', 'hide').find(({ mention }) => isThis(mention));
  if (!region) return null;
  return (
    <p className="muted small">
      Hummed {formatSpan(region)}.
      {derived &&
        canDecide &&
        !isWithheld(mark) &&
        ' To hum less, drag on the waveform where it is spoken.'}
    </p>
  );
}

export function TextInspector({ ranges }: { ranges: readonly TextRange[] }): ReactNode {
  const workspace = useWorkspace();
  const mark = markAt(workspace, ranges[0]!);
  const { scheme } = workspace.guidance;
  const rationale = mark && ruleFor(scheme, mark.category).rationale;
  const text = ranges.map(indexOf(workspace.content).textOf).join(' ');
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2 dir="auto">
          {text.length > MAX_TITLE_LENGTH ? `${text.slice(0, MAX_TITLE_LENGTH)}…` : text}
        </h2>
        <p className="muted">{explain(mark)}</p>
      </div>
      <VerdictButtons subject={{ ranges }} />
      {workspace.canDecide && (
        <CategoryButtons
          label="Hide as"
          categories={categoriesOf(scheme)}
          chosen={mark?.span?.category}
          onChoose={(category) => decide(workspace, 'hide', category)}
        />
      )}
      {workspace.canDecide && (
        <Row gap={1}>
          <Chip onClick={() => withhold(workspace)}>
            Withhold <Kbd>W</Kbd>
          </Chip>
          <Chip onClick={() => workspace.open('correction')}>
            Correct <Kbd>E</Kbd>
          </Chip>
        </Row>
      )}
      {mark && !isWithheld(mark) && <MentionReplacement mark={mark} />}
      {rationale && <p className="muted small">{rationale}</p>}
      <Opinions subject={{ ranges }} />
      {mark && <SoundOf mark={mark} />}
    </Stack>
  );
}
