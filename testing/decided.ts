// A short fictional document, and decisions on it by their words.
import { randomUUID } from 'node:crypto';
import type { Decision, MentionDecision, Ruling } from '@/lib/model/decision';
import type { Basis } from '@/lib/model/finish';
import type { Content } from '@/lib/model/segment';

export const CONTENT: Content = {
  format: 'text',
  media: [],
  notices: [],
  segments: ['Anna Berg met Tom in Leeds.', 'Later Anna left for York.'].map((text, at) => ({
    id: `s${at}`,
    text,
    tier: 'Text',
    time: { start: 5 * at, end: 5 * at + 4 },
  })),
};

const stamp = () => ({ id: randomUUID(), at: 0, verdict: 'hide' as const });

export function hide(
  words: string,
  fields: Partial<MentionDecision> = {},
  segment = 0,
): MentionDecision {
  const { id: segmentId, text } = CONTENT.segments[segment]!;
  const start = text.indexOf(words);
  if (start < 0) throw new Error(`“${words}” is not in segment ${segment}.`);
  const range = { segmentId, start, end: start + words.length };
  return { ...stamp(), kind: 'mention', category: 'person', ...range, ...fields };
}

export function keep(
  words: string,
  fields: Partial<MentionDecision> = {},
  segment = 0,
): MentionDecision {
  return hide(words, { ...fields, verdict: 'keep' }, segment);
}

export function region(start: number, end: number): Decision {
  return { ...stamp(), kind: 'region', start, end };
}

/** A square of a fifth of the picture's sides, at `x`. */
export function mask(start: number, end: number, x: number): Decision {
  const keyframes = [{ time: start, x, y: 0.1, width: 0.2, height: 0.2 }];
  return { ...stamp(), kind: 'mask', trackId: 'camera', start, end, keyframes };
}

export function ruling(decision: Decision, saw: readonly Decision[]): Ruling {
  return { ...decision, by: 'judge', saw: saw.map(({ id }) => id) };
}

/** The document, finished by everybody in `people`. */
export function decided(
  people: Record<string, Decision[]>,
  basis: Basis = 'alone',
  rulings: Ruling[] = [],
) {
  const layers = Object.entries(people).map(([ownerId, decisions]) => ({ ownerId, decisions }));
  return {
    content: CONTENT,
    layers,
    rulings,
    finishes: layers.map((layer) => ({ ...layer, basis })),
  };
}
