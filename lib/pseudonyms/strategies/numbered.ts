import { labelText } from '../labels';
import type { Choice, Subject } from './strategy';

/** `Name#1`, `Place#1` */
export function numbered({ label }: Subject): Choice {
  return { phrase: { kind: 'label', head: labelText(label) } };
}
