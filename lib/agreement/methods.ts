/** Each recogniser and each person against the final decisions. */
import { overlaps, type Range } from '@/lib/model/range';
import { rangeFinder } from '@/lib/text/search';
import type { AnnotatedDocument } from './input';
import { byName, hidesOf, joinOverlapping } from './marking';

export interface MethodScores {
  name: string;
  kind: 'recogniser' | 'person';
  documents: number;
  /** The final mentions that it touched, and those that it did not. */
  hits: number;
  misses: number;
  /** Its own mentions that touch no final one. */
  falseAlarms: number;
  /** Hits of no other recogniser or, for a person, of no other person and no recogniser. */
  alone: number;
}

function toucher(spans: readonly Range[]): (range: Range) => boolean {
  const find = rangeFinder(spans, (span) => span);
  return (range) => find(range).some((span) => overlaps(span, range));
}

/** A recogniser counts for every document that has `recognisers`, also where it found nothing. */
export function compareMethods(documents: Iterable<AnnotatedDocument>): MethodScores[] {
  const recogniserNames = new Set<string>();
  for (const { recognisers = {} } of documents)
    for (const name of Object.keys(recognisers)) recogniserNames.add(name);
  const scores = new Map<string, MethodScores>();
  for (const { final, annotators, recognisers } of documents) {
    if (!final) continue;
    const proposed = new Map(Object.entries(recognisers ?? {}));
    const gold = joinOverlapping(final);
    const isFinal = toucher(gold);
    const methodOf = (kind: MethodScores['kind'], name: string, spans: readonly Range[]) => {
      const own = joinOverlapping(spans);
      return { kind, name, own, found: gold.map(toucher(own)) };
    };
    const machines = (recognisers ? [...recogniserNames] : []).map((name) =>
      methodOf('recogniser', name, proposed.get(name) ?? []),
    );
    const all = [
      ...machines,
      ...Object.entries(hidesOf(annotators)).map(([name, spans]) =>
        methodOf('person', name, spans),
      ),
    ];
    for (const method of all) {
      const { kind, name, own, found } = method;
      const rivals = (kind === 'person' ? all : machines).filter((other) => other !== method);
      const key = `${kind} ${name}`;
      const score = scores.get(key) ?? {
        name,
        kind,
        documents: 0,
        hits: 0,
        misses: 0,
        falseAlarms: 0,
        alone: 0,
      };
      scores.set(key, score);
      score.documents++;
      score.falseAlarms += own.filter((span) => !isFinal(span)).length;
      found.forEach((isHit, at) => {
        score[isHit ? 'hits' : 'misses']++;
        if (isHit && !rivals.some((rival) => rival.found[at])) score.alone++;
      });
    }
  }
  return [...scores.values()].sort((a, b) => byName(b.kind, a.kind) || byName(a.name, b.name));
}
