import { rangeOf, type TextRange } from '@/lib/model/mention';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { formFinderFor, isWrittenAs } from '@/lib/pseudonyms/form-finder';
import { nameFinderFor } from '@/lib/text/name-finder';
import { overlapFinder } from '@/lib/text/search';

export interface NameOccurrence extends TextRange {
  text: string;
  /** `form` is an inflected form or another spelling. */
  match: 'exact' | 'form';
}

/** Where a name stands in a document, as it would be found from a list. */
export function occurrencesOf(content: Content, name: string, language: string): NameOccurrence[] {
  const { textOf, compare } = indexOf(content);
  const exact = nameFinderFor(content.segments)(name);
  const exactAt = overlapFinder(exact);
  const forms = formFinderFor(
    content.segments,
    language,
  )(name).filter(
    (form) => isWrittenAs(name, form) && !exactAt(form).some((each) => contains(each, form)),
  );
  const as = (match: NameOccurrence['match']) => (range: TextRange) => {
    return { ...rangeOf(range), text: textOf(range), match };
  };
  return [...exact.map(as('exact')), ...forms.map(as('form'))].sort(compare);
}
