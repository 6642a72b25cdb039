import { defineFormat, textParser } from '../patch/define';
import { fieldOf, Fields } from '../patch/fields';
import { startsWith } from '../refusals';
import { addTiers } from '../tiers';
import { BINARY_SIGNATURE, binaryValues } from './binary-values';
import { readGrid, type TextGrid } from './parse';
import { textValues } from './text-values';

/** Outside quotes, Praat takes a digit, a sign, `<` or `"` after a space for the start of a value. */
function asOneWord(replacement: string): string {
  return replacement.replace(/[\s"=]/g, '_').replace(/^(?=[-+\d<!])/, '_');
}

function addGrid(fields: Fields, { tiers }: TextGrid): void {
  const seen = new Set<string>();
  addTiers(
    fields,
    tiers.map(({ name, namePiece, items }, position) => {
      fields.hide('Tier name', [namePiece]);
      // Tiers may share a name or have none, but their segments have to be told apart.
      const label = name && !seen.has(name) ? name : `${name || 'Tier'} (${position + 1})`;
      seen.add(name);
      const own = items.map(({ start, end, piece }) =>
        fieldOf(label, [piece], { time: { start, end } }),
      );
      return { name, fields: own };
    }),
  );
}

const parseText = textParser((source) => {
  const fields = new Fields();
  const values = textValues(source, (piece) =>
    fields.hide('Comment', [piece], { clean: asOneWord }),
  );
  addGrid(fields, readGrid(values));
  return { fields };
});

export const format = defineFormat('textgrid', (bytes, options) => {
  if (!startsWith(bytes, BINARY_SIGNATURE)) return parseText(bytes, options);
  const fields = new Fields();
  const values = binaryValues(bytes);
  addGrid(fields, readGrid(values));
  return { fields, save: () => ({ bytes: values.save(), notices: [] }) };
});
