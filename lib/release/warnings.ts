import type { Proposal } from '@/lib/model/mention';
import type { Finding } from '@/lib/model/release';
import { regionsIn } from '@/lib/plan/regions';
import { counted } from '@/lib/text/plural';
import { processFindings } from './check/process';
import { untimedMessage } from './check/timing';
import { spokenFindings } from './check/tracks';
import type { ReleaseDocument } from './document';

const EXAMPLES_SHOWN = 5;

/**
 * A notice of replacements whose form is in doubt. Such a form gives nobody away, so it blocks
 * nothing.
 */
export function doubtsIn({ plan, edits, fileName }: ReleaseDocument): string[] {
  const { length } = edits.filter(({ doubt }, at) => doubt || plan.spans[at]!.entity.candidates);
  if (length === 0) return [];
  return [
    `${fileName}: Sotto is unsure of ${counted(length, 'replacement')}. Open the document to review them.`,
  ];
}

/**
 * Joins the findings of mentions without a time into one warning. Only a release needs them apart,
 * for their waivers.
 */
function withUntimedJoined({ fileName }: ReleaseDocument, findings: readonly Finding[]): Finding[] {
  const untimed = findings.filter(({ kind }) => kind === 'untimed');
  const message = untimedMessage(fileName, untimed.length);
  return findings.flatMap((each) => {
    if (each.kind !== 'untimed') return each;
    return each === untimed[0]
      ? { ...each, message, places: untimed.flatMap(({ places }) => places) }
      : [];
  });
}

/** What may still give someone away in an export. These quote the original: they are for the manager alone. */
export function warningsFor(document: ReleaseDocument, open: readonly Proposal[]): string[] {
  // An export is a working copy, so unfinished work and disagreements are no cause for a warning.
  const findings = [
    ...processFindings(document, open, []).filter(
      ({ kind }) => kind !== 'unfinished' && kind !== 'disagreement',
    ),
    ...document.tracks.flatMap((track) =>
      spokenFindings(document, track, regionsIn(document.plan, track)),
    ),
  ];
  const warnings = withUntimedJoined(document, findings).map(({ message, places }) => {
    const labels = [...new Set(places.map(({ label }) => label))];
    const examples = [
      ...labels.slice(0, EXAMPLES_SHOWN),
      ...(labels.length > EXAMPLES_SHOWN ? ['…'] : []),
    ];
    return examples.length > 0 ? `${message.slice(0, -1)} (${examples.join(', ')}).` : message;
  });
  return [...warnings, ...doubtsIn(document)];
}
