import { replaced } from '@/lib/formats/patch/pieces';
import type { Mention } from '@/lib/model/mention';
import { parseScheme, type Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { planUnattended } from '@/lib/plan/unattended';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';

/** Reads `[Ida] left [place:Bern]` into a document of one segment and its mentions. */
export function markedUp(source: string) {
  const mentions: (Mention & { typed?: string })[] = [];
  let removed = 0;
  const text = source.replace(
    /\[(?:([a-z]+):)?([^\]=]+)(?:=([^\]]+))?\]/g,
    (all: string, category = 'person', name: string, typed: string | undefined, at: number) => {
      const start = at - removed;
      mentions.push({ segmentId: 's0', start, end: start + name.length, category, typed });
      removed += all.length - name.length;
      return name;
    },
  );
  const segments = [{ id: 's0', tier: 'Text', text }];
  const content: Content = { format: 'txt', segments, media: [], notices: [] };
  return { content, mentions, text };
}

export function pseudonymiserFor(name: string, language: string, changes: Partial<Scheme> = {}) {
  const scheme = parseScheme({ ...SCHEMES.find((each) => each.name === name), ...changes });
  return createPseudonymiser({ scheme, language, seed: '' }, loadAssetFromDisk);
}

/** The sentence with the marked mentions proposed and accepted. `[Ida=Mary]` types a replacement. */
export async function rewritten(scheme: string, language: string, source: string, changes = {}) {
  const { content, mentions, text } = markedUp(source);
  const names = mentions.flatMap(({ start, end, category, typed }) =>
    typed ? { name: text.slice(start, end), category, replacement: typed } : [],
  );
  const [plan] = planUnattended(
    [{ content, proposals: mentions }],
    { names, keep: [], onlyListed: false },
    await pseudonymiserFor(scheme, language, changes),
  );
  return { ...plan!, text: replaced(text, plan!.edits) };
}
