import { labelText } from '../labels';
import type { Choice, HiddenMention } from './strategy';

/** `Name#1`, `Place#1` */
export function numbered({ label }: HiddenMention): Choice {
  return { phrase: { kind: 'label', head: labelText(label) } };
}
