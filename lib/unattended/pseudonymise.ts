// Pseudonymising without a project: for the command line and the stateless API.
import { writeSource } from '@/lib/formats';
import type { ReadOptions, Written } from '@/lib/formats/format';
import { writeVrt } from '@/lib/formats/outputs/vrt';
import type { LoadAsset } from '@/lib/model/assets';
import type { Edit } from '@/lib/model/mention';
import { type Lists, planUnattended, type UnattendedPlan } from '@/lib/plan/unattended';
import { pseudonymisedFileName, sourceEdits, splitExtension } from '@/lib/pseudonyms/file-names';
import { createPseudonymiser, type PseudonymiserSettings } from '@/lib/pseudonyms/pseudonymiser';
import { completeDetector } from './propose';
import type { Source } from './source';

/** Plans the sources together, with every proposal accepted. `notify` gets the detector's notices. */
export async function planSources(
  sources: readonly Source[],
  { scheme, language, seed, ...lists }: PseudonymiserSettings & Lists,
  loadAsset: LoadAsset,
  notify: (notice: string) => void,
): Promise<UnattendedPlan[]> {
  const detector = lists.onlyListed
    ? undefined
    : await completeDetector({ language, names: lists.names }, loadAsset);
  for (const notice of detector?.notices ?? []) notify(notice);
  const documents = [];
  for (const { content } of sources) {
    // Recognisers cache by the array of segments. They get a copy, so that their caches end with
    // this call.
    const found = (await detector?.detect([...content.segments])) ?? [];
    // Nobody reads the reasons, which take most of a proposal's memory.
    const proposals = found.map(({ segmentId, start, end, category }) => ({
      segmentId,
      start,
      end,
      category,
    }));
    documents.push({ content, proposals });
  }
  const pseudonymiser = await createPseudonymiser({ scheme, language, seed }, loadAsset);
  return planUnattended(documents, lists, pseudonymiser);
}

/** The file with its edits made, under its pseudonymised name. */
export async function renderSource(
  { file, name, bytes, content }: Source,
  edits: readonly Edit[],
  options: ReadOptions & { to?: 'vrt' },
): Promise<Written & { fileName: string }> {
  const fileName = pseudonymisedFileName(name, edits);
  if (options.to !== 'vrt')
    return { fileName, ...(await writeSource(file, bytes, sourceEdits(edits), options)) };
  const { stem } = splitExtension(fileName);
  return {
    fileName: `${stem}.vrt`,
    bytes: new TextEncoder().encode(writeVrt(content, edits, stem)),
    notices: [],
  };
}
