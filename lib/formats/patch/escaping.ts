import { memoisedFor } from '@/lib/model/memoised';
import type { Escaping } from './source-text';

/** Text between quotes, in which a quote is written twice. */
export const DOUBLED_QUOTES: Escaping = {
  pattern: /""|\r\n?/g,
  unescape: (sequence) => (sequence === '""' ? '"' : '\n'),
  escape: (text) => text.replaceAll('"', '""'),
};

/** Where text with doubled quotes ends, or -1. */
export function closingQuote(text: string, opening: number): number {
  let end = text.indexOf('"', opening + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end;
}

/**
 * Makes a wrapper that nests `inner` within another escaping, as percent signs are nested within an
 * XML attribute.
 */
export function nested(inner: Escaping): (outer: Escaping) => Escaping {
  const whole = new RegExp(`^(?:${inner.pattern.source})$`);
  return memoisedFor((outer: Escaping): Escaping => ({
    ...outer,
    pattern: new RegExp(`${inner.pattern.source}|${outer.pattern.source}`, 'g'),
    unescape: (sequence) => (whole.test(sequence) ? inner : outer).unescape(sequence),
    escape: (text) => outer.escape(inner.escape(text)),
  }));
}

/** A character that is spelled as percent signs and hex digits. */
export const PERCENT_SEQUENCE = /%[c-fC-F][\da-fA-F](?:%[89abAB][\da-fA-F]){1,3}|%[\da-fA-F]{2}/g;

export function percentDecoded(sequence: string): string {
  try {
    return decodeURIComponent(sequence);
  } catch {
    // Old software encodes Latin-1.
    return sequence.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

export const inUrl = nested({
  pattern: PERCENT_SEQUENCE,
  unescape: percentDecoded,
  escape: (text) => text.replace(/[\s"#%&/:<>?@[\\\]^`{|}]/g, encodeURIComponent),
});
