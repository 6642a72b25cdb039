import { asIdentifier, type Fields } from '../patch/fields';
import type { Piece } from '../patch/source-text';
import { addBookmark, addFieldCode, addFormula, addWorkbookName } from './codes';

export type AddValue = (fields: Fields, value: Piece) => unknown;

export const hidden =
  (label: string): AddValue =>
  (fields, value) =>
    fields.hide(label, [value]);
const person: AddValue = (fields, value) => fields.person('Author', [value]);
const address: AddValue = (fields, value) => fields.address('Link', [value]);
const bookmark: AddValue = (fields, value) => addBookmark(fields, [value]);
const workbookName: AddValue = (fields, value) => addWorkbookName(fields, [value]);
const company: AddValue = (fields, value) =>
  fields.hide('Company', [value], { holds: 'organisation' });

/** Office's own styles. Only those that a user has named are searched. */
const BUILT_IN_STYLE =
  /^(?:(?:normal|standard|heading|title|subtitle|header|footer|footnote|endnote|comment|annotation|balloon|table|list|no|default|paragraph|font|text|body|reference|subject|grid|hyperlink|followed|caption|toc|quote|intense|emphasis|strong|spacing|char|bullet|number|web|placeholder|page)[\s\d()]*)+$/i;
const style: AddValue = (fields, value) =>
  BUILT_IN_STYLE.test(value.text) ||
  fields.identifier('Style', [value], { clean: asIdentifier, role: 'tag' });

function rules(list: [add: AddValue, keys: string][]): Map<string, AddValue> {
  return new Map(
    list.flatMap(([add, keys]) => keys.split(/\s+/).map((key) => [key, add] as const)),
  );
}

/**
 * The attributes that people word freely, as `attribute` or `element/attribute`. The others hold
 * keywords, which a Mr Black or a Ms Page must not change.
 */
export const ATTRIBUTES = rules([
  [person, 'author initials userName refreshedBy person/displayName'],
  [(fields, value) => fields.hide('Account', [value], { holds: 'identifier' }), 'userId'],
  [address, 'href src url sourceFile odcFile connection'],
  [bookmark, 'bookmarkStart/name hyperlink/anchor'],
  [(fields, value) => addFieldCode(fields, [value]), 'instr'],
  [workbookName, 'sheet/name definedName/name table/name table/displayName sheet sheetName/val'],
  [addFormula, 'hyperlink/location'],
  [
    style,
    `styleId style/name/val pStyle/val rStyle/val tblStyle/val basedOn/val next/val link/val
    styleLink/val numStyleLink/val cellStyle/name`,
  ],
  [
    hidden('Alternative text'),
    'descr title alt altText altTextSummary tblCaption/val tblDescription/val',
  ],
  [
    hidden('Other text'),
    `name tooltip display displayText string value lastValue caption prompt promptTitle error
    errorTitle comment description text label totalsRowLabel command ed codeName uniqueName
    suggestedsigner suggestedsigner2 suggestedsigneremail signinginstructions s/v alias/val tag/val
    default/val result/val listEntry/val statusText/val helpText/val docVar/val name/val
    aliases/val docPart/val description/val lvlText/val filter/val customFilter/val attr/val
    query/val connectString/val mailSubject/val dataSource/val formatCode shape/id`,
  ],
]);
export const VALUE_NAMES = new Set(Array.from(ATTRIBUTES.keys(), (key) => key.split('/').at(-1)));
/** Elements whose `name` is a keyword or a font. */
export const KEYWORD_NAMED =
  /^(?:font|lsdException|compatSetting|gd|feature|clrScheme|fontScheme|fmtScheme|themeFamily)$/;
export const DEFAULT_NAME =
  /^(?:(?:Picture|Image|Graphic|Text ?Box|Rectangle|Chart|Group|Shape|Grafik|Textfeld) ?\d*|Office[- ]Theme|_x0000_\w+|General|Normal\.dotm?|Title|Worksheets)$/i;

export const TEXTS = rules([
  [person, 'creator lastModifiedBy Manager author'],
  [company, 'Company'],
  [address, 'Template HyperlinkBase'],
  [addFormula, 'f formula formula1 formula2 definedName calculatedColumnFormula totalsRowFormula'],
]);
/** Elements whose text is a keyword, a measure or a time stamp of the application's. */
export const KEYWORD_TEXT =
  /^(?:align|posOffset|pct\w+|sqref|col|row|(?:col|row)Off|created|modified|lastPrinted|revision|Application|AppVersion|TotalTime|Pages|Words|Characters\w*|Lines|Paragraphs|DocSecurity|ScaleCrop|LinksUpToDate|SharedDoc|HyperlinksChanged|bool|filetime|u?i\d|r\d|formatCode|language)$/;
