import { fieldRecogniser } from './fields';
import { nameListRecogniser } from './name-list';
import { patternRecogniser } from './patterns';
import type { RecogniserFactory } from './recogniser';

/** Every way of finding mentions, a line each. */
export const RECOGNISERS: readonly RecogniserFactory[] = [
  nameListRecogniser,
  fieldRecogniser,
  patternRecogniser,
];
