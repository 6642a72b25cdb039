export { EncodingError, ENCODINGS, FORMATS, readSource, writeSource } from '@/lib/formats';
export type { ReadOptions, Written } from '@/lib/formats/format';
export { readNameList } from '@/lib/formats/name-list';
export type { Edit, TextRange } from '@/lib/model/mention';
export type { Content, Segment } from '@/lib/model/segment';
