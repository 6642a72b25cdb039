import { dismissedRecogniser } from './dismissed';
import { fieldRecogniser } from './fields';
import { grammarRecogniser } from './grammar';
import { hiddenNameRecogniser } from './hidden-names';
import { modelRecogniser } from './model';
import { nameListRecogniser } from './name-list';
import { patternRecogniser } from './patterns';
import type { RecogniserFactory } from './recogniser';
import { repeatRecogniser } from './repeats';
import { signRecogniser } from './signs';
import { wordListRecogniser } from './word-lists';

/** Every way of finding mentions, a line each. */
export const RECOGNISERS: readonly RecogniserFactory[] = [
  nameListRecogniser,
  fieldRecogniser,
  patternRecogniser,
  dismissedRecogniser,
  grammarRecogniser,
  signRecogniser,
  wordListRecogniser,
  modelRecogniser,
  hiddenNameRecogniser,
  repeatRecogniser,
];
