// The stateless routes' work. It runs in the text worker, and writes nothing anywhere.
import { replaced } from '@/lib/formats/patch/pieces';
import { groupBy } from '@/lib/model/group-by';
import type { Content, Segment } from '@/lib/model/segment';
import { sum } from '@/lib/model/sum';
import type { UnattendedPlan } from '@/lib/plan/unattended';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { wordFormOf } from '@/lib/pseudonyms/word-form';
import { analysesOf } from '@/lib/system/analyser';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { entitiesIn, type FoundEntity, rowsOf } from '@/lib/unattended/entities';
import { occurrencesOf } from '@/lib/unattended/occurrences';
import { completeDetector, proposalsBySegment } from '@/lib/unattended/propose';
import { planSources, renderSource } from '@/lib/unattended/pseudonymise';
import { noticesOn, unfoundNotice } from '@/lib/unattended/report';
import { type Source, sourceOf } from '@/lib/unattended/source';
import { HttpError, invalid } from '../http/errors';
import { safeFileName } from '../http/file-name';
import { MAX_CHARACTERS, type TextRequest, type TextResult } from './messages';
import {
  type AnnotateRequest,
  annotateSchema,
  occurrencesSchema,
  type PseudonymiseRequest,
  pseudonymiseSchema,
  type SentDocument,
  sentIn,
  wordSchema,
} from './requests';

/** The file name for plain text. No word in it can be taken for a name. */
const PLAIN_TEXT_FILE = 'text.txt';

function checkLength({ segments }: Content): void {
  const characters = sum(segments, ({ text }) => text.length);
  if (characters <= MAX_CHARACTERS) return;
  const [has, most] = [characters, MAX_CHARACTERS].map((count) => count.toLocaleString('en'));
  const message = `The text has ${has} characters, and the limit is ${most}. Split it, or use “sotto pseudonymise”.`;
  throw new HttpError(413, 'too-large', message);
}

async function sourceIn({ text, file, encoding }: SentDocument): Promise<Source> {
  if ((text === undefined) === (file === undefined)) throw invalid('Give either “text” or “file”.');
  const name = file ? safeFileName(file.name) : PLAIN_TEXT_FILE;
  const bytes = file ? Buffer.from(file.base64, 'base64') : Buffer.from(text!);
  const source = await sourceOf(name, name, bytes, { encoding: file && encoding });
  // The last segment is the file's name, which plain text does not have.
  if (!file) source.content.segments.pop();
  checkLength(source.content);
  return source;
}

/** Plain text stays one segment here, so that offsets count from its start. */
async function contentIn(sent: SentDocument): Promise<Content> {
  if (sent.text === undefined || sent.file) return (await sourceIn(sent)).content;
  const segments = [{ id: 'text', tier: 'Text', text: sent.text }];
  const content = { format: 'text', segments, media: [], notices: [] };
  checkLength(content);
  return content;
}

function headOf({ id, tier, text, hidden }: Segment): object {
  return { id, tier, text, hidden };
}

async function annotate(request: AnnotateRequest): Promise<object> {
  const { language, eagerness } = request;
  const { segments, notices } = await contentIn(request);
  const analyses = await analysesOf(language, segments);
  const settings = { language, eagerness, analyses, names: rowsOf(request.names) };
  const detector = await completeDetector(settings, loadAssetFromDisk);
  const mentions = await proposalsBySegment(detector, segments);
  return {
    segments: segments.map((segment, at) => ({ ...headOf(segment), mentions: mentions[at] })),
    notices: [...notices, ...detector.notices],
  };
}

async function planned(
  request: PseudonymiseRequest,
): Promise<{ source: Source; plan: UnattendedPlan; entities: FoundEntity[]; notices: string[] }> {
  const { language, seed, onlyListed, names, keep, scheme: wanted } = request;
  if (onlyListed && names.length === 0) throw invalid('onlyListed: needs a list in “names”');
  const scheme = typeof wanted === 'string' ? SCHEMES.find(({ name }) => name === wanted)! : wanted;
  const source = await sourceIn(request);
  const notices: string[] = [];
  const plans = await planSources(
    [source],
    { language, scheme, seed, onlyListed, names: rowsOf(names), keep: rowsOf(keep) },
    loadAssetFromDisk,
    (notice) => notices.push(notice),
  );
  const plan = plans[0]!;
  notices.push(...noticesOn(plan), ...unfoundNotice(names, [source], language));
  return { source, plan, notices, entities: entitiesIn(source.content, plan, names) };
}

async function pseudonymise(request: PseudonymiseRequest, asFile: boolean): Promise<TextResult> {
  const { source, plan, entities, notices } = await planned(request);
  const encoding = request.file && request.encoding;
  const written = await renderSource(source, plan.edits, { encoding });
  const bytes = Buffer.from(written.bytes);
  if (asFile) return { bytes, fileName: written.fileName };
  const document = request.file
    ? { file: { name: written.fileName, base64: bytes.toString('base64') } }
    : { text: bytes.toString() };
  return asJson({ ...document, entities, notices: [...written.notices, ...notices] });
}

async function preview(request: PseudonymiseRequest): Promise<object> {
  const { source, plan, entities, notices } = await planned(request);
  const edits = plan.edits.map((edit, at) => ({ ...edit, entity: plan.spans[at]!.entity }));
  const bySegment = groupBy(edits, ({ segmentId }) => segmentId);
  const segments = source.content.segments.map((segment) => {
    const own = bySegment.get(segment.id) ?? [];
    const changes = own.map(({ start, end, replacement, doubt, entity: { name, category } }) => {
      return { start, end, replacement, doubt, name, category };
    });
    return { ...headOf(segment), result: replaced(segment.text, own), changes };
  });
  return { segments, entities, notices: [...source.content.notices, ...notices] };
}

function asJson(answer: object): TextResult {
  return { bytes: Buffer.from(JSON.stringify(answer)) };
}

export async function perform(task: TextRequest): Promise<TextResult> {
  const sent = await sentIn(task);
  switch (task.kind) {
    case 'annotate':
      return asJson(await annotate(annotateSchema.parse(sent)));
    case 'preview':
      return asJson(await preview(pseudonymiseSchema.parse(sent)));
    case 'pseudonymise':
    case 'download':
      return pseudonymise(pseudonymiseSchema.parse(sent), task.kind === 'download');
    case 'occurrences': {
      const { name, ...document } = occurrencesSchema.parse(sent);
      const content = await contentIn(document);
      return asJson({ occurrences: occurrencesOf(content, name, document.language) });
    }
    case 'word':
      return asJson(await wordFormOf(wordSchema.parse(sent), loadAssetFromDisk));
  }
}
