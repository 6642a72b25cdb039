export { parseScheme, type Scheme } from '@/lib/model/scheme';
export { type Lists, planUnattended, type UnattendedPlan } from '@/lib/plan/unattended';
export { type KeyedDocument, keyfileRows } from '@/lib/keyfile/rows';
export {
  createPseudonymiser,
  type Pseudonymiser,
  type PseudonymiserSettings,
} from '@/lib/pseudonyms/pseudonymiser';
export type { Replacement } from '@/lib/pseudonyms/replacement';
export { DEFAULT_SCHEME, SCHEMES } from '@/lib/pseudonyms/schemes';
