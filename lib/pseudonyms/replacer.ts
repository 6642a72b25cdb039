// Replaces a document's spans, and remembers each answer for as long as nothing about it changes.
import type { EntityEdits, ResolvedEntity } from '@/lib/model/entity';
import { memoisedFor } from '@/lib/model/memoised';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import { memoisedForRecent } from '@/lib/text/recent';
import { editOf } from './entities';
import type { Label } from './labels';
import {
  type Facts,
  type Replacement,
  replacementFor,
  type ReplacementSettings,
} from './replacement';

/** What is known across the project. */
export interface ProjectKnowledge {
  /** By entity id. Every span's entity has one. */
  labels: ReadonlyMap<string, Label>;
  edits?: EntityEdits;
  /** Whether a folded word occurs anywhere in the project, and so cannot serve as an invented name. */
  occurs?(word: string): boolean;
}

/** Gives one for each span, in the same order. Each covers at least its span, and none overlap. */
export type Replacer = (
  content: Content,
  spans: readonly HiddenSpan[],
  project: ProjectKnowledge,
) => Replacement[];

interface Remembered {
  signature: string;
  end: number;
  from: number;
  to: number;
  own: string | undefined;
  answer: Replacement;
}

interface Memory extends Pick<Facts, 'occurs'> {
  /**
   * The hidden places. A description names no hidden country, so remembered descriptions hold only
   * while these are the same.
   */
  places: string;
  /** By segment id and start. */
  answers: Map<string, Map<number, Remembered>>;
}

const nowhere = (): boolean => false;

const placesAmong = memoisedFor((labels: ProjectKnowledge['labels']) => {
  const hiddenPlaces = [...labels.values()]
    .filter(({ category }) => category === 'place')
    .map(({ entityId }) => entityId.slice(entityId.indexOf(':') + 1));
  return { hiddenPlaces, places: hiddenPlaces.join('|') };
});

export function createReplacer(settings: ReplacementSettings): Replacer {
  const memoryOf = memoisedForRecent<Content, Memory>(() => ({
    occurs: nowhere,
    places: '',
    answers: new Map(),
  }));

  return (content, spans, project) => {
    const { labels, edits = {}, occurs = nowhere } = project;
    const { hiddenPlaces, places } = placesAmong(labels);
    const memory = memoryOf(content);
    if (memory.occurs !== occurs) Object.assign(memory, { occurs, answers: new Map() });
    const placesChanged = memory.places !== places;
    memory.places = places;
    if (placesChanged) {
      for (const answers of memory.answers.values()) {
        for (const [start, { answer }] of answers) {
          if (answer.kind === 'reformulated') answers.delete(start);
        }
      }
    }

    const factsOf = memoisedFor((entity: ResolvedEntity) => {
      // A withheld passage has its own words, and no number.
      const label = labels.get(entity.id) ?? {
        entityId: entity.id,
        category: entity.category,
        number: 0,
      };
      const typed = editOf(edits, 'replacement', entity);
      const forms = entity.forms.map(({ name }) => name);
      const signature = [label.category, label.number, typed, entity.name, ...forms].join('\0');
      return { label, typed, occurs, hiddenPlaces, signature };
    });

    let previous: Replacement | undefined;
    return spans.map((span: HiddenSpan, at) => {
      const { segmentId, start, end, replacement: own } = span;
      const next = spans[at + 1];
      // Neighbouring words are rewritten only as far as no other replacement reaches.
      const from = previous?.segmentId === segmentId ? Math.min(previous.end, start) : 0;
      const to = next?.segmentId === segmentId ? Math.max(next.start, end) : Infinity;
      const facts = factsOf(span.entity);
      const { signature } = facts;
      const answers = memory.answers.get(segmentId) ?? new Map<number, Remembered>();
      memory.answers.set(segmentId, answers);
      const known = answers.get(start);
      const holds = known?.end === end && known.from === from && known.to === to;
      if (holds && known.own === own && known.signature === signature)
        return (previous = known.answer);
      previous = replacementFor(content, span, { start: from, end: to }, facts, settings);
      answers.set(start, { signature, end, from, to, own, answer: previous });
      return previous;
    });
  };
}
