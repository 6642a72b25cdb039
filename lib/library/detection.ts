export { createDetector, type DetectOptions, type Detector } from '@/lib/detect';
export type { DetectSettings, Recogniser, RecogniserFactory } from '@/lib/detect/recogniser';
export { RECOGNISERS } from '@/lib/detect/registry';
export type { LoadAsset } from '@/lib/model/assets';
export { CATEGORIES, type Category } from '@/lib/model/category';
export type { ListedName, Mention, Proposal } from '@/lib/model/mention';
