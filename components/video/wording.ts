import type { MaskKind, MaskSubject } from '@/lib/model/mask';

export const KIND_NAMES: Record<MaskKind, string> = {
  mouth: 'Mouth',
  hand: 'Hand',
  'signing-space': 'Signing space',
  face: 'Face',
  rectangle: 'Rectangle',
  frame: 'Whole frame',
};

export function titleOf({ covers = 'rectangle' }: MaskSubject): string {
  return covers === 'rectangle' ? 'Mask' : `${KIND_NAMES[covers]} mask`;
}
