import { REPORT_FORMATS } from '@/lib/agreement/report-files';
import { gather, type TeamDocument, teamReport } from '@/lib/agreement/team-report';

/** The agreement report's files. They name no annotator, and each `name` has to be pseudonymised. */
export function agreementFiles(
  documents: readonly TeamDocument[],
): Record<string, string | Uint8Array> {
  const aliases = new Map<string, string>();
  function aliasOf(ownerId: string): string {
    if (!aliases.has(ownerId)) aliases.set(ownerId, `Annotator ${aliases.size + 1}`);
    return aliases.get(ownerId)!;
  }
  const finished = documents.filter(({ finishes }) => finishes?.length);
  const report = teamReport(finished.map(gather), aliasOf);
  return Object.fromEntries(
    Object.entries(REPORT_FORMATS).map(([ending, { write }]) => [
      `agreement.${ending}`,
      write(report),
    ]),
  );
}
