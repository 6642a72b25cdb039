import { expect, test } from 'vitest';
import { inflectFinnishLabel } from './inflect';

test.each([
  ['A', 'A:ssa A:ta A:han'],
  ['B', 'B:ssä B:tä B:hen'],
  ['F', 'F:ssä F:ää F:ään'],
  ['H', 'H:ssa H:ta H:hon'],
  ['J', 'J:ssä J:tä J:hin'],
  ['Q', 'Q:ssa Q:ta Q:hun'],
  ['Y', 'Y:ssä Y:tä Y:hyn'],
  ['AB', 'AB:ssä AB:tä AB:hen'],
  ['Name#3', 'Name#3:ssa Name#3:a Name#3:een'],
  ['Name#10', 'Name#10:ssä Name#10:tä Name#10:een'],
])('a Finnish ending agrees with %s as it is spoken', (label, expected) => {
  const forms = ['Ine', 'Par', 'Ill'].map((name) => inflectFinnishLabel(label, { case: name }));
  expect(forms.join(' ')).toBe(expected);
});
