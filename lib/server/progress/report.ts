import type { Report } from '@/lib/agreement';
import { gather, teamReport } from '@/lib/agreement/team-report';
import { pause } from '@/lib/model/pause';
import { namesakeOf } from '@/lib/pseudonyms/entities';
import { GatheredList } from '@/lib/release/gathered-list';
import { WITH_TRACKS } from '../content';
import { decidedDocument } from '../decisions';
import { proposalsIn } from '../detection';
import { currentProject } from '../resolver';
import type { Stores } from '../storage/stores';

/** The team's own report, with people's and files' names, on all documents but `leftOut`. */
export async function reportOn(
  stores: Stores,
  projectId: string,
  leftOut: readonly string[],
): Promise<Report> {
  const { db } = stores;
  const { project, settings } = await currentProject(stores, projectId);
  const documents = await db.document.findMany({
    where: { projectId, id: { notIn: [...leftOut] }, finishes: { some: {} } },
    orderBy: { createdAt: 'asc' },
    include: { ...WITH_TRACKS, finishes: { include: { user: true } } },
  });
  const names = new Map<string, string>();
  const gathered = new GatheredList();
  for (const document of documents) {
    for (const { id, name } of document.finishes.map(({ user }) => user)) {
      const taken = [...names.values()];
      if (!names.has(id)) names.set(id, taken.includes(name) ? namesakeOf(name, taken) : name);
    }
    const decided = await decidedDocument(stores, document);
    const proposals = await proposalsIn(stores, document.id, decided.content, settings);
    const { fileName: name, tracks } = document;
    const finishes = decided.finishes?.filter(({ ownerId }) => names.has(ownerId));
    const hiddenNames = project.names.bearingOn(decided.content, document.id);
    gathered.push(
      gather({
        ...decided,
        hiddenNames,
        finishes,
        name,
        tracks,
        proposals,
        language: settings.language,
      }),
    );
    await pause();
  }
  return teamReport(gathered, (id) => names.get(id)!);
}
