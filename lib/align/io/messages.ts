import type { Content } from '@/lib/model/segment';
import type { Alignment } from '@/lib/model/word-times';

export const ALIGN_WORKER_COMMAND = 'align-worker';

export interface AlignTask {
  content: Content;
  file: string;
  language: string;
}

export type AlignMessage =
  { progress: number } | { alignment: Alignment } | { error: string; isInputError: boolean };
