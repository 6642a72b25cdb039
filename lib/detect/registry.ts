import { dismissedRecogniser } from './dismissed';
import { fieldRecogniser } from './fields';
import { grammarRecogniser } from './grammar';
import { nameListRecogniser } from './name-list';
import { patternRecogniser } from './patterns';
import type { RecogniserFactory } from './recogniser';
import { signRecogniser } from './signs';

/** Every way of finding mentions, a line each. */
export const RECOGNISERS: readonly RecogniserFactory[] = [
  nameListRecogniser,
  fieldRecogniser,
  patternRecogniser,
  dismissedRecogniser,
  grammarRecogniser,
  signRecogniser,
];
