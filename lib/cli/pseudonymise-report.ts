// What a person should look at after a run. It quotes no original, since logs get passed around.
import { groupBy } from '@/lib/model/group-by';
import type { ListedName } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import { formFinderFor } from '@/lib/pseudonyms/form-finder';
import type { Replacement } from '@/lib/pseudonyms/pseudonymiser';
import { nameFinderFor } from '@/lib/text/name-finder';
import { counted } from '@/lib/text/plural';

const MAX_SHOWN = 10;
const AMBIGUOUS = 'The name fits several people, and has a label of its own.';

/** A listed name that stands nowhere is often misspelled, and then the real one is still there. */
export function reportUnfound(
  names: readonly ListedName[],
  sources: readonly { content: Content }[],
  language: string,
): void {
  const unfound = names.filter(({ name }) =>
    sources.every(
      ({ content: { segments } }) =>
        nameFinderFor(segments)(name).length + formFinderFor(segments, language)(name).length === 0,
    ),
  );
  if (unfound.length === 0) return;
  const rows = unfound.slice(0, MAX_SHOWN).map((entry) => names.indexOf(entry) + 1);
  const more = unfound.length > rows.length ? ', …' : '';
  console.error(
    `Found in no file: ${counted(unfound.length, 'listed name')} (number ${rows.join(', ')}${more} on the list).`,
  );
}

/** A line for each kind of doubt, with the replacements to search the output for. */
export function reportDoubts(
  file: string,
  spans: readonly HiddenSpan[],
  edits: readonly Replacement[],
): void {
  const doubts = edits.flatMap(({ doubt, replacement, wording = replacement }, at) => {
    const reason = doubt ?? (spans[at]!.entity.candidates && AMBIGUOUS);
    return reason ? { reason, wording } : [];
  });
  for (const [reason, own] of groupBy(doubts, (doubt) => doubt.reason)) {
    const words = [...new Set(own.map(({ wording }) => `“${wording}”`))];
    const shown = words.slice(0, MAX_SHOWN).join(', ') + (words.length > MAX_SHOWN ? ', …' : '');
    console.error(`${file}: Review ${counted(own.length, 'replacement')} (${shown}). ${reason}`);
  }
}
