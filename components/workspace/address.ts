// Links to a range or a time in a document.
import type { TextRange } from '@/lib/model/mention';

export function addressOf(documentId: string, { segmentId, start, end }: TextRange): string {
  return `/document/?${new URLSearchParams({ id: documentId, at: `${start}-${end}-${segmentId}` })}`;
}

export function linkedRangeIn(parameters: URLSearchParams): TextRange | undefined {
  const [, start, end, segmentId] = /^(\d+)-(\d+)-(.+)$/.exec(parameters.get('at') ?? '') ?? [];
  return segmentId ? { segmentId, start: Number(start), end: Number(end) } : undefined;
}

export function addressOfTime(documentId: string, time: number): string {
  return `/document/?${new URLSearchParams({ id: documentId, time: time.toFixed(2) })}`;
}
