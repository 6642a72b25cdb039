import { boxAround, cutTo, edgesOf } from '@/lib/model/box';
import type { Decision, MaskDecision, MentionDecision } from '@/lib/model/decision';
import { WHOLE_PICTURE } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';

/** One document's decisions. What is made of them quotes the original: never put it in a release. */
export interface DecisionRecord {
  /** An absolute IRI for the document, such as its address in Sotto. */
  iri: string;
  fileName: string;
  content: Content;
  /** Annotators' decisions and adjudicators' rulings, each with the name of who made it. */
  decisions: readonly { decision: Decision; by: string; isRuling?: boolean }[];
}

const CONTEXT_CHARACTERS = 32;
const MEDIA_FRAGMENTS = 'http://www.w3.org/TR/media-frags/';

/** The time of a decision in ISO form, or nothing if the device's clock gave an impossible date. */
function dateOf({ at }: Decision): string | undefined {
  return new Date(at).toJSON() ?? undefined;
}

/** A decision a line. Offsets are UTF-16 code units into `segment.text`; times are seconds. */
export function writeJsonLines({ fileName, content, decisions }: DecisionRecord): string {
  const index = indexOf(content);
  return decisions
    .map(({ decision, by, isRuling = false }) => {
      const line = {
        version: 1,
        document: fileName,
        ...decision,
        by,
        isRuling,
        at: dateOf(decision),
      };
      if (decision.kind !== 'mention') return line;
      const { text, tier, speaker, time } = index.get(decision.segmentId) ?? {};
      return { ...line, text: index.textOf(decision), segment: { text, tier, speaker, time } };
    })
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
}

function textSelectors(content: Content, { segmentId, start, end }: MentionDecision): object[] {
  const text = indexOf(content).get(segmentId)?.text ?? '';
  // The standard counts code points.
  const before = [...text.slice(0, start)];
  const exact = text.slice(start, end);
  const quote = {
    type: 'TextQuoteSelector',
    exact,
    prefix: before.slice(-CONTEXT_CHARACTERS).join(''),
    suffix: [...text.slice(end)].slice(0, CONTEXT_CHARACTERS).join(''),
  };
  const position = {
    type: 'TextPositionSelector',
    start: before.length,
    end: before.length + [...exact].length,
  };
  return [quote, { type: 'FragmentSelector', value: segmentId, refinedBy: position }];
}

/**
 * A mask as a media fragment. A fragment cannot move, so it is the box around all of the mask's
 * positions.
 */
function areaOf({ keyframes }: MaskDecision): string {
  const edges = edgesOf(cutTo(boxAround(keyframes), WHOLE_PICTURE));
  const percent = (fraction: number): number => Number((fraction * 100).toFixed(6));
  const [left, top] = [Math.floor(percent(edges.left)), Math.floor(percent(edges.top))];
  const [right, bottom] = [Math.ceil(percent(edges.right)), Math.ceil(percent(edges.bottom))];
  return `xywh=percent:${left},${top},${right - left},${bottom - top}`;
}

function timeFragment({ start, end }: Range): string {
  return `t=${[start, end].map((seconds) => Number(Math.max(0, seconds).toFixed(3))).join(',')}`;
}

function selectorOf(content: Content, decision: Decision): object {
  if (decision.kind === 'mention') return textSelectors(content, decision);
  const area = decision.kind === 'mask' ? `&${areaOf(decision)}` : '';
  return {
    type: 'FragmentSelector',
    conformsTo: MEDIA_FRAGMENTS,
    value: timeFragment(decision) + area,
  };
}

/** The decisions as a collection of the W3C Web Annotation Data Model, in JSON-LD. */
export function writeWebAnnotations({ iri, fileName, content, decisions }: DecisionRecord): string {
  const items = decisions.map(({ decision, by, isRuling }) => ({
    id: `${iri}#decision-${encodeURIComponent(decision.id)}`,
    type: 'Annotation',
    motivation: isRuling ? 'moderating' : 'classifying',
    creator: { type: 'Person', name: by },
    created: dateOf(decision),
    body: [
      { type: 'TextualBody', purpose: 'assessing', value: decision.verdict },
      {
        type: 'TextualBody',
        purpose: 'classifying',
        value: decision.kind === 'mention' ? decision.category : decision.kind,
      },
    ],
    target: { type: 'SpecificResource', source: iri, selector: selectorOf(content, decision) },
  }));
  const collection = {
    '@context': 'http://www.w3.org/ns/anno.jsonld',
    id: `${iri}#decisions`,
    type: 'AnnotationCollection',
    label: fileName,
    total: items.length,
    first:
      items.length > 0
        ? { id: `${iri}#page-1`, type: 'AnnotationPage', startIndex: 0, items }
        : undefined,
  };
  return `${JSON.stringify(collection, null, 2)}\n`;
}
