import { measureAgreement } from '@/lib/agreement';
import { renderAgreementReport } from '@/lib/agreement/report';
import type { DecidedDocument } from '@/lib/plan';
import { ofKind } from '@/lib/plan/standing';

/**
 * The agreement report's files. They name no annotator, and `name` has to be pseudonymised. Only
 * people who decided something on a document's running text count as having annotated it.
 */
export function agreementFiles(
  documents: readonly (DecidedDocument & { name: string })[],
): Record<string, string> {
  const aliases = new Map<string, string>();
  function aliasOf(ownerId: string): string {
    if (!aliases.has(ownerId)) aliases.set(ownerId, `Annotator ${aliases.size + 1}`);
    return aliases.get(ownerId)!;
  }

  const agreement = measureAgreement({
    documents: documents.map(({ name, content, layers }) => {
      const places = new Map<string, { at: number; length: number }>();
      let text = '';
      for (const segment of content.segments.filter(
        ({ hidden, corrects }) => !hidden && !corrects,
      )) {
        places.set(segment.id, { at: text.length, length: segment.text.length });
        text += `${segment.text}\n`;
      }
      const annotators = layers
        .filter(({ decisions }) =>
          decisions.some((each) => each.kind === 'mention' && places.has(each.segmentId)),
        )
        .map(({ ownerId, decisions }) => {
          const spans = ofKind(decisions, 'mention', 'hide').flatMap(
            ({ segmentId, start, end, category }) => {
              const { at = 0, length = 0 } = places.get(segmentId) ?? {};
              const stop = Math.min(end, length);
              return start < stop ? { start: at + start, end: at + stop, category } : [];
            },
          );
          return [aliasOf(ownerId), spans] as const;
        });
      return { id: name, text, annotators: Object.fromEntries(annotators) };
    }),
  });
  return {
    'agreement.html': renderAgreementReport(agreement, { independent: false }),
    'agreement.json': `${JSON.stringify({ version: 1, independent: false, ...agreement }, null, 2)}\n`,
  };
}
