import type { MediaLink } from '@/lib/model/segment';
import { PERCENT_SEQUENCE, percentDecoded } from './patch/escaping';

/** The recording that a URL or a path of any system points to. */
export function mediaLink(address: string, offset = 0): MediaLink {
  const fileName = address.split(/[/\\]/).at(-1)!.replace(PERCENT_SEQUENCE, percentDecoded);
  return { fileName: fileName.normalize(), offset };
}
