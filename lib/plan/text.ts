// The resolver for texts that have no layers, only mentions to hide and ranges to keep.
import type { Name } from '@/lib/model/entity';
import { type Mention, rangeOf, type TextRange } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { DecidedText, Hide } from './claims';
import { NOBODY, type PlanContext, projectAmong } from './project';
import { spansIn } from './spans';

export interface MarkedText {
  content: Content;
  /** `name` is set where a list says who is meant by a form such as `IdaRoth`. */
  hides: readonly (Mention & Pick<Hide, 'refersTo' | 'replacement'> & { name?: string })[];
  keeps: readonly TextRange[];
}

export function asDecided({ content, hides, keeps }: MarkedText): DecidedText {
  const decided = hides.flatMap((hide): Hide | [] => {
    const { segmentId, start, category, refersTo, replacement } = hide;
    const words = indexOf(content).textOf(hide);
    const range = { segmentId, start, end: start + words.length };
    if (!words) return [];
    return { ...range, category, refersTo, replacement, by: NOBODY, names: [hide.name ?? words] };
  });
  return { content, hides: decided, keeps: keeps.map(rangeOf) };
}

/** The spans of texts that are a project by themselves. `listed` names are hidden in all of them. */
export function planText(
  documents: readonly MarkedText[],
  listed: readonly Name[] = [],
  context: PlanContext = {},
): HiddenSpan[][] {
  const texts = documents.map(asDecided);
  const project = projectAmong(texts, listed, context);
  return texts.map((text) => spansIn(project, text, project.names.bearingOn(text.content)));
}
