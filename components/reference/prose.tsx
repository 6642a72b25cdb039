import type { ReactNode } from 'react';

/** The document's descriptions are text, with code between backticks. */
export function Prose({ text = '' }: { text?: string }): ReactNode {
  return text.split('`').map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part));
}
