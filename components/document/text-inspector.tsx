import type { ReactNode } from 'react';
import type { TextRange } from '@/lib/model/mention';
import { categoriesOf, ruleFor } from '@/lib/model/scheme';
import { indexOf } from '@/lib/model/segment-index';
import { counted } from '@/lib/text/plural';
import { Opinions, VerdictButtons } from '../decisions/opinions';
import { decide, withhold } from '../decisions/verdicts';
import { MentionReplacement } from '../entities/mention-replacement';
import { SoundOfMention } from '../sound/sound-of-mention';
import { Kbd } from '../ui/button';
import { CategoryButtons, Chip } from '../ui/chip';
import { Row, Stack } from '../ui/layout';
import { isWithheld, type Mark } from '../view/view';
import { useWorkspace } from '../workspace/context';
import { markAt } from '../workspace/navigation';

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
      if (mark.span && mark.span.cause !== 'decision')
        return `“${mark.span.entity.name}” is hidden elsewhere. It stays hidden here until all who hid it have kept all of it here, or an adjudicator rules.`;
      return 'People disagree. It stays hidden until an adjudicator rules.';
    case 'corrected':
      return 'Corrected in the row below.';
    case 'kept':
      return 'Kept as it is.';
    case 'implied':
      if (!mark.span) return 'Hidden as a repeat.';
      if (isWithheld(mark)) return 'It goes with a withheld passage, on which it depends.';
      return `Hidden because it ${mark.span.cause === 'link' ? 'spells out' : 'repeats'} “${mark.span.entity.name}”. Keep it if it means something else here.`;
  }
}

export function TextInspector({ ranges }: { ranges: readonly TextRange[] }): ReactNode {
  const workspace = useWorkspace();
  const mark = markAt(workspace, ranges[0]!);
  const { scheme } = workspace.projectData;
  const rationale = mark && ruleFor(scheme, mark.category).rationale;
  const text = ranges.map(indexOf(workspace.content).textOf).join(' ');
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2 dir="auto">
          {text.length > MAX_TITLE_LENGTH ? `${text.slice(0, MAX_TITLE_LENGTH)}…` : text}
        </h2>
        <p className="muted">
          {ranges.length > 1 && `${counted(ranges.length, 'row')} selected. `}
          {explain(mark)}
        </p>
      </div>
      <VerdictButtons selection={{ ranges }} />
      {mark && <SoundOfMention mark={mark} />}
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
      <Opinions selection={{ ranges }} />
    </Stack>
  );
}
