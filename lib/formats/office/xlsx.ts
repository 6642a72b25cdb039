import { InputError } from '@/lib/model/errors';
import { defineFormat } from '../patch/define';
import { addTable } from '../tables/table';
import { readDateStyles } from './dates';
import { OfficePackage } from './package';
import { readSheet, type Sheet } from './sheet';
import { addRemainingParts, readStory } from './story';
import { readSharedStrings, type RichText } from './strings';

/** The sheets of a workbook, hidden ones too, and the strings that their cells share. */
export function readWorkbook(office: OfficePackage): {
  sheets: (Sheet & { name: string })[];
  shared: RichText[];
} {
  const { main } = office;
  const names = new Map<string | undefined, string>();
  let from1904 = false;
  readStory(office, main, ({ name, parent, attributes }) => {
    if (!parent && name !== 'workbook') throw new InputError('This is not an Excel workbook.');
    if (name === 'workbookPr') from1904 = /^(?:1|true)$/.test(attributes.date1904 ?? '');
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    if (name === 'sheet') names.set(id, attributes.name ?? '');
  });
  const partOf = (wanted: string) => main.relationships.find(({ type }) => type === wanted)?.target;
  const shared = readSharedStrings(office, partOf('sharedStrings'));
  const book = { office, shared, from1904, dateStyles: readDateStyles(office, partOf('styles')) };
  const sheets = [...names].flatMap(([sheetId, name]) => {
    const part = main.relationships.find(({ id }) => id === sheetId)?.target;
    return part && office.unread.includes(part) ? { name, ...readSheet(book, part) } : [];
  });
  return { sheets, shared };
}

export const format = defineFormat('xlsx', (bytes, options) => {
  const office = new OfficePackage(bytes, options);
  const { fields } = office;
  const { sheets, shared } = readWorkbook(office);
  for (const { rows, name } of sheets) addTable(fields, rows, sheets.length > 1 ? name : undefined);
  for (const { guides } of shared) fields.hide('Phonetic guide', guides);
  addRemainingParts(office);

  function save() {
    // A string that no cell uses any more would still be in the file.
    const used = new Set(sheets.flatMap((sheet) => sheet.finish()));
    for (const { source, start, end, prefix } of shared.filter((each) => !used.has(each))) {
      if (start < end) source.patch(start, end, `<${prefix}t/>`);
    }
    return office.save();
  }
  return { fields, notices: office.notices, save };
});
