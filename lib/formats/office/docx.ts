import { InputError } from '@/lib/model/errors';
import { defineFormat } from '../patch/define';
import { fieldOf, type Field, type Fields } from '../patch/fields';
import { textOf, type Piece } from '../patch/source-text';
import { addTurns, type Paragraph } from '../turns';
import { OfficePackage } from './package';
import { addRemainingParts, readStory, type StoryParagraph } from './story';

/** The tiers of the parts that a reader sees, by the type of their relationship. */
const TIERS = new Map([
  ['footnotes', 'Footnote'],
  ['endnotes', 'Endnote'],
  ['header', 'Header'],
  ['footer', 'Footer'],
]);

/** Meeting software puts the speaker and the words on two lines of one paragraph. */
function linesOf(pieces: readonly Piece[]): Paragraph[] {
  const lines: Paragraph[] = [{ pieces: [] }];
  for (const piece of pieces) {
    if (piece.text === '\n') lines.push({ pieces: [], joint: piece });
    else lines.at(-1)!.pieces.push(piece);
  }
  return lines;
}

/** Word stores a text box twice. Both copies are one segment, so that they cannot come apart. */
function addTextBoxes(fields: Fields, paragraphs: readonly StoryParagraph[]): void {
  const awaitingCopy: Field[] = [];
  let next = 0;
  for (const { pieces, place } of paragraphs) {
    if (place === 'main') next = awaitingCopy.length;
    else if (place === 'box') awaitingCopy.push(fields.add(fieldOf('Text box', pieces)));
    else if (awaitingCopy[next]?.text === textOf(pieces)) awaitingCopy[next++]!.places.push(pieces);
    else fields.hide('Text box copy', pieces);
  }
}

export const format = defineFormat('docx', (bytes, options) => {
  const office = new OfficePackage(bytes, options);
  const { fields, main } = office;
  const body = readStory(office, main, ({ name, parent }) => {
    if (!parent && name !== 'document') throw new InputError('This is not a Word document.');
  });
  addTurns(
    fields,
    body.filter(({ place }) => place === 'main').flatMap(({ pieces }) => linesOf(pieces)),
  );
  addTextBoxes(fields, body);

  for (const [type, tier] of TIERS) {
    const targets = main.relationships
      .filter((each) => each.type === type)
      .map((each) => each.target);
    for (const part of office.unread.filter((each) => targets.includes(each))) {
      const paragraphs = readStory(office, part);
      for (const { pieces, place } of paragraphs) {
        if (place === 'main') fields.add(fieldOf(tier, pieces));
      }
      addTextBoxes(fields, paragraphs);
    }
  }
  addRemainingParts(office);
  return { fields, notices: office.notices, save: () => office.save() };
});
