import { firstIndex } from '@/lib/text/search';
import { wordsOf } from '@/lib/text/words';
import { type AnnotatedText, joinOverlapping } from './marking';

/** Cuts a text into stretches of about `size` words. No cut goes through anybody's span. */
export function stretchesOf({ text, annotators }: AnnotatedText, size: number): AnnotatedText[] {
  const marked = joinOverlapping(Object.values(annotators).flat());
  const words = wordsOf(text);
  const cuts = [0];
  for (let at = size; at < words.length - size / 2;) {
    const { start } = words[at]!;
    const next = marked[firstIndex(marked, ({ end }) => end > start)];
    const isInside = !!next && next.start < start;
    if (!isInside) cuts.push(start);
    at += isInside ? 1 : size;
  }
  const stretches = cuts.map((from, at): AnnotatedText => ({
    text: text.slice(from, cuts[at + 1]),
    annotators: Object.fromEntries(Object.keys(annotators).map((name) => [name, []])),
  }));
  for (const [name, spans] of Object.entries(annotators)) {
    for (const { start, end, category } of spans) {
      const at = firstIndex(cuts, (cut) => cut > start) - 1;
      const from = cuts[at]!;
      stretches[at]!.annotators[name]!.push({ start: start - from, end: end - from, category });
    }
  }
  return stretches;
}
