import type { OfficePackage, PackagePart } from './package';
import { readStory } from './story';

/** The ids of Excel's built-in formats for dates. */
const DATE_FORMAT_ID = /^(?:1[4-7]|22|2[7-9]|3[0146]|5[0-8])$/;
const MILLISECONDS_A_DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const LAST_DAY = 2_958_465;

/** Reads the styles, and says for each cell style whether it shows a number as a date. */
export function readDateStyles(office: OfficePackage, styles: PackagePart | undefined): boolean[] {
  const ownFormats = new Map<string | undefined, boolean>();
  const isDate: boolean[] = [];
  if (!styles) return isDate;
  readStory(office, styles, ({ name, parent, attributes: { numFmtId = '', formatCode = '' } }) => {
    if (name === 'numFmt') {
      ownFormats.set(numFmtId, /[dy]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')));
    } else if (name === 'xf' && parent?.name === 'cellXfs') {
      isDate.push(ownFormats.get(numFmtId) ?? DATE_FORMAT_ID.test(numFmtId));
    }
  });
  return isDate;
}

/** A day number as `1984-03-09`, so that a date can be recognised as one. */
export function dateText(serial: string, from1904: boolean): string {
  const days = Number(serial);
  if (!(days >= 1 && days <= LAST_DAY)) return serial;
  const epoch = from1904 ? EPOCH_1904 : EPOCH_1900;
  const moment = new Date(epoch + Math.round(days * MILLISECONDS_A_DAY)).toISOString();
  return moment.slice(0, 16).replace('T00:00', '').replace('T', ' ');
}
