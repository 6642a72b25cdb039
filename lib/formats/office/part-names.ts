import { inUrl, PERCENT_SEQUENCE, percentDecoded } from '../patch/escaping';
import { asIdentifier, type Fields } from '../patch/fields';
import { matchesIn } from '../patch/pieces';
import { reread, textOf, type Piece } from '../patch/source-text';

/** A folder's name, or a file's without its extensions. */
const NAME_STEM = /^.+?(?=(?:\.[a-z\d]+)?(?:\.rels)?$)/gi;
const STANDARD_STEM =
  /^(?:\.*|_rels|\.rels|word|xl|docProps|customXml|media|theme|glossary|embeddings|fonts?|charts?|diagrams|drawings?|worksheets|tables?|core|app|custom|document|styles?|stylesWithEffects|settings|webSettings|fontTable|numbering|header|footer|footnotes|endnotes|comments\w*|people|persons?|item|itemProps|image|workbook|sheet|sharedStrings|calcChain|vmlDrawing|colors|data|layout|quickStyle|oleObject|threadedComments?|pivot\w+|externalLinks?|thumbnail|printerSettings)\d*$/;

export function keyOf(path: string): string {
  return path.replace(PERCENT_SEQUENCE, percentDecoded).replace(/^\//, '').toLowerCase();
}

export function resolve(folder: string, target: string): string {
  const steps = target.startsWith('/') ? [] : folder.split('/').filter(Boolean);
  for (const step of target.split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function asAsciiName(replacement: string): string {
  return asIdentifier(replacement).replace(/\W/g, '_');
}

/** Adds a path within the package. A part is renamed in the zip file and in every reference. */
export function addPartName(fields: Fields, path: Piece): void {
  for (const step of matchesIn([reread(path, inUrl)], /[^/\\]+/g)) {
    const [stem] = matchesIn(step, NAME_STEM);
    if (!stem || STANDARD_STEM.test(textOf(stem))) continue;
    fields.identifier('Part name', stem, { clean: asAsciiName });
  }
}
