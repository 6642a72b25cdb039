import type { Fields } from '../patch/fields';
import type { Piece } from '../patch/source-text';
import { attributesOf, type XmlElement } from '../xml/walk';
import type { OfficePackage, PackagePart } from './package';
import {
  ATTRIBUTES,
  DEFAULT_NAME,
  hidden,
  KEYWORD_NAMED,
  KEYWORD_TEXT,
  TEXTS,
  VALUE_NAMES,
  type AddValue,
} from './vocabulary';

const OFFICE_NAMESPACE =
  /^(?:https?:\/\/(?:schemas\.(?:openxmlformats\.org|microsoft\.com)|purl\.(?:oclc\.)?org|www\.w3\.org)\/|urn:schemas-microsoft-com:)/;
const MACHINE_VALUE = /^\{?[\da-f]{8}-[\da-f-]{27}\}?$|^(?:true|false|\d{0,3})$/i;
/** Elements that hold encoded data, in which Word and its add-ins keep copies of text. */
const ENCODED = /^(?:fldData|binData|blob|oblob)$/;
const ENCODED_COPIES = 'encoded copies of shapes and fields';

/** Reads what stands in a part beside its running text: attributes, properties, settings. */
export class Details {
  private readonly fields: Fields;
  private readonly foreignPrefixes = new Set<string>();
  private readonly removedIds: Set<string>;
  private readonly isCustom: boolean;

  constructor(
    private readonly office: OfficePackage,
    part: PackagePart,
  ) {
    this.fields = office.fields;
    this.isCustom = /^customXml\/|webextension/i.test(part.name.text);
    const removed = part.relationships.filter(({ target }) => target?.removedAs);
    this.removedIds = new Set(removed.map(({ id }) => id));
  }

  open(element: XmlElement): void {
    let isWanted = false;
    for (const key in element.attributes) {
      const value = element.attributes[key]!;
      const colon = key.indexOf(':') + 1;
      if (key.startsWith('xmlns')) {
        if (!OFFICE_NAMESPACE.test(value))
          this.foreignPrefixes.add(colon ? `${key.slice(colon)}:` : '');
      } else {
        isWanted ||=
          this.ruleFor(element, key.slice(0, colon), key.slice(colon), value) !== undefined ||
          this.isRemoved(key, value);
      }
    }
    if (!isWanted) return;
    for (const { prefix, name, value, range } of attributesOf(element)) {
      if (this.isRemoved(prefix + name, value.text)) {
        element.source.patch(range.start, range.end, '');
        if (name === 'gfxdata') this.office.noteRemoval(ENCODED_COPIES);
      } else {
        this.ruleFor(element, prefix, name, value.text)?.(this.fields, value);
      }
    }
  }

  text(piece: Piece, element: XmlElement): void {
    const { name, parent, source } = element;
    if (ENCODED.test(name)) {
      source.patch(piece.start, piece.end, '');
      this.office.noteRemoval(ENCODED_COPIES);
    } else if (this.isForeign(element.prefix)) {
      if (!MACHINE_VALUE.test(piece.text)) this.fields.hide('Custom data', [piece]);
    } else if (
      !KEYWORD_TEXT.test(name) &&
      parent?.name !== 'ClientData' &&
      !DEFAULT_NAME.test(piece.text)
    ) {
      const isCommentThread = name === 'author' && piece.text.startsWith('tc={');
      if (!isCommentThread) (TEXTS.get(name) ?? hidden('Property'))(this.fields, piece);
    }
  }

  private isForeign(prefix: string): boolean {
    return this.isCustom || this.foreignPrefixes.has(prefix);
  }

  private isRemoved(key: string, value: string): boolean {
    return key.endsWith(':gfxdata') || (key.endsWith(':id') && this.removedIds.has(value));
  }

  private ruleFor(
    element: XmlElement,
    prefix: string,
    name: string,
    value: string,
  ): AddValue | undefined {
    if (this.isForeign(prefix || element.prefix)) {
      const isMachine = MACHINE_VALUE.test(value) || OFFICE_NAMESPACE.test(value);
      return isMachine ? undefined : hidden('Custom data');
    }
    if (!VALUE_NAMES.has(name)) return undefined;
    const own = `${element.name}/${name}`;
    const rule =
      (element.name === 'name' ? ATTRIBUTES.get(`${element.parent?.name}/${own}`) : undefined) ??
      ATTRIBUTES.get(own) ??
      ATTRIBUTES.get(name);
    if (!rule || DEFAULT_NAME.test(value) || MACHINE_VALUE.test(value)) return undefined;
    const isKeyword =
      KEYWORD_NAMED.test(element.name) ||
      element.parent?.name === 'font' ||
      (name === 'formatCode' && !/"\p{L}/u.test(value)) ||
      (element.name === 'lvlText' && !/\p{L}/u.test(value));
    return isKeyword ? undefined : rule;
  }
}
