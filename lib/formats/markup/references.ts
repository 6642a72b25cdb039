import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Escaping } from '../patch/source-text';
import { escapeAttribute, escapeText } from '../xml/escaping';

const REFERENCE = /&(?:#\d+|#[xX][\da-fA-F]+|[a-zA-Z][a-zA-Z\d]{1,31});?|\r\n?/g;

function lineEndOr(decode: (reference: string) => string): Escaping['unescape'] {
  return (sequence) => (sequence.startsWith('&') ? decode(sequence) : '\n');
}

/** Text with HTML's character references, which WebVTT has too. */
export const HTML_TEXT: Escaping = {
  pattern: REFERENCE,
  unescape: lineEndOr(decodeHTML),
  escape: escapeText,
};

export const HTML_ATTRIBUTE: Escaping = {
  // In `?a=1&copy=2` there is no reference.
  pattern: new RegExp(`(?!&[a-zA-Z\\d]{1,32}=)(?:${REFERENCE.source})`, 'g'),
  unescape: lineEndOr(decodeHTMLAttribute),
  escape: escapeAttribute,
};
