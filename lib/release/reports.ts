// The reports that cover all documents. Only what they need of each document is kept in memory.
import { REPORT_FORMATS } from '@/lib/agreement/report-files';
import { gather, type Gathered, teamReport } from '@/lib/agreement/team-report';
import { csvFile } from '@/lib/formats/tables/write';
import { changeRows } from '@/lib/keyfile/rows';
import { PackedList } from '@/lib/system/packed-list';
import { keyed, type NamedDocument } from './document';
import { GatheredList } from './gathered-list';
import { type TextFile, textFile } from './text-files';

/** The report names no annotator. */
function agreementFiles(gathered: Iterable<Gathered>): TextFile[] {
  const aliases = new Map<string, string>();
  function aliasOf(ownerId: string): string {
    if (!aliases.has(ownerId)) aliases.set(ownerId, `Annotator ${aliases.size + 1}`);
    return aliases.get(ownerId)!;
  }
  const report = teamReport(gathered, aliasOf);
  return Object.entries(REPORT_FORMATS).map(([ending, { write }]) =>
    textFile(`agreement.${ending}`, write(report)),
  );
}

export class Reports {
  private readonly gathered = new GatheredList();
  private readonly changes = new PackedList<string[][]>();

  add(document: NamedDocument): void {
    if (document.finishes?.length) this.gathered.push(gather(document));
    this.changes.push(changeRows([keyed(document, document.name)]).slice(1));
  }

  /** The agreement report and the public keyfile. `rename` gives the documents other names. */
  files(rename = (name: string): string => name): TextFile[] {
    const gathered = { [Symbol.iterator]: () => this.documents(rename) };
    return [...agreementFiles(gathered), textFile('changes.csv', csvFile(this.rows(rename)))];
  }

  private *documents(rename: (name: string) => string): Generator<Gathered> {
    for (const { document, ...rest } of this.gathered)
      yield { ...rest, document: { ...document, id: rename(document.id) } };
  }

  private *rows(rename: (name: string) => string): Generator<string[]> {
    yield* changeRows([]);
    for (const rows of this.changes)
      for (const [name, ...rest] of rows) yield [rename(name!), ...rest];
  }
}
