import { decodeXML } from 'entities/decode';
import type { EncodingRules } from '../encoding';
import { type Escaping, PLAIN } from '../patch/source-text';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character]!);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character]!);
}

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

export const XML_ENCODING: EncodingRules = {
  declaration: /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/,
  spell: characterReference,
};

/** The escapings of text and of attribute values, in a file that declares these entities. */
export function xmlEscapings(entities: Readonly<Record<string, string>>): {
  text: Escaping;
  attribute: Escaping;
} {
  const pattern = /&[^\s&;]+;|\r\n?/g;
  const unescape = (sequence: string): string => {
    if (!sequence.startsWith('&')) return '\n';
    return entities[sequence.slice(1, -1)] ?? decodeXML(sequence);
  };
  return {
    text: { pattern, unescape, escape: escapeText },
    attribute: { pattern, unescape, escape: escapeAttribute },
  };
}

export const CDATA: Escaping = {
  ...PLAIN,
  escape: (text) => text.replace(/[\]>]/g, ']]><![CDATA[$&]]><![CDATA['),
};

/**
 * Comments and instructions have no escapes, so what could end one gives way to a look-alike.
 * Markup that was commented out still has its references, which are read as what they spell.
 */
export const COMMENT: Escaping = {
  ...xmlEscapings(Object.create(null) as Record<string, string>).text,
  escape: (text) => text.replaceAll('-', '‐').replaceAll('<', '‹').replaceAll('>', '›'),
};
