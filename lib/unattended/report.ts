// What a person should look at after a run. It quotes no original, since logs get passed around.
import { groupBy } from '@/lib/model/group-by';
import type { ListedName } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import type { UnattendedPlan } from '@/lib/plan/unattended';
import { formFinderFor } from '@/lib/pseudonyms/form-finder';
import { listLookup } from '@/lib/pseudonyms/name-lookup';
import { nameFinderFor } from '@/lib/text/name-finder';
import { counted } from '@/lib/text/plural';

const MAX_SHOWN = 10;
const AMBIGUOUS = 'The name fits several people, and has a label of its own.';

/** A listed name that stands nowhere is often misspelled, and then the real one is still there. */
export function unfoundNotice(
  names: readonly ListedName[],
  sources: readonly { content: Content }[],
  language: string,
): string[] {
  const rowsFor = listLookup(names, ({ name }) => name, language);
  const found = new Set<ListedName>();
  for (const { segments } of sources.map(({ content }) => content)) {
    for (const row of rowsFor(segments).filter((each) => !found.has(each))) {
      const finders = [nameFinderFor(segments), formFinderFor(segments, language)];
      if (finders.some((find) => find(row.name).length > 0)) found.add(row);
    }
  }
  const unfound = names.filter((row) => !found.has(row));
  if (unfound.length === 0) return [];
  const rows = unfound.slice(0, MAX_SHOWN).map((entry) => names.indexOf(entry) + 1);
  const more = unfound.length > rows.length ? ', …' : '';
  return [
    `Found in no file: ${counted(unfound.length, 'listed name')} (number ${rows.join(', ')}${more} on the list).`,
  ];
}

/** A line for each kind of doubt, with the replacements to search the output for. */
function doubtsIn({ spans, edits }: UnattendedPlan): string[] {
  const doubts = edits.flatMap(({ doubt, replacement, wording = replacement }, at) => {
    const reason = doubt ?? (spans[at]!.entity.candidates && AMBIGUOUS);
    return reason ? { reason, wording } : [];
  });
  return Array.from(
    groupBy(doubts, (doubt) => doubt.reason),
    ([reason, own]) => {
      const words = [...new Set(own.map(({ wording }) => `“${wording}”`))];
      const shown = words.slice(0, MAX_SHOWN).join(', ') + (words.length > MAX_SHOWN ? ', …' : '');
      return `Review ${counted(own.length, 'replacement')} (${shown}). ${reason}`;
    },
  );
}

export function noticesOn(plan: UnattendedPlan): string[] {
  const lines = new Set(plan.unsettled.map(({ segmentId }) => segmentId)).size;
  const unplaced = `In ${counted(lines, 'line')}, words that were hidden on a linked tier could not be placed. Compare the tiers.`;
  return [...doubtsIn(plan), ...(lines > 0 ? [unplaced] : [])];
}
