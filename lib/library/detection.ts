export { createDetector, type DetectOptions, type Detector } from '@/lib/detect';
export type {
  DetectSettings,
  LoadAsset,
  Recogniser,
  RecogniserFactory,
} from '@/lib/detect/recogniser';
export { RECOGNISERS } from '@/lib/detect/registry';
export { CATEGORIES, type Category } from '@/lib/model/category';
export type { ListedName, Mention, Proposal } from '@/lib/model/mention';
