import type { DocumentProgress } from '@/lib/model/progress';

export function adjudicationAddress(documentId: string): string {
  return `/document/?id=${documentId}&adjudicate`;
}

/** The documents with open disagreements: those that everybody has finished first, then by risk. */
export function byRisk(documents: readonly DocumentProgress[]): DocumentProgress[] {
  return documents
    .filter(({ summary }) => summary?.disagreements)
    .sort(
      (a, b) =>
        Number(a.stage === 'annotating') - Number(b.stage === 'annotating') ||
        b.summary!.risk - a.summary!.risk ||
        b.summary!.disagreements - a.summary!.disagreements,
    );
}
