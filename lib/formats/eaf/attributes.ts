import { asIdentifier, type Fields } from '../patch/fields';
import { matchesIn } from '../patch/pieces';
import { attributesOf, type XmlElement } from '../xml/walk';

/** Attributes that hold a number, a code of ELAN's or a link between annotations. */
const STRUCTURAL = new Set(
  `DATE FORMAT VERSION noNamespaceSchemaLocation schemaLocation TIME_UNITS MIME_TYPE TIME_ORIGIN
  TIME_VALUE DEFAULT_LOCALE LANG_REF TIME_ALIGNABLE CONSTRAINTS GRAPHIC_REFERENCES LANGUAGE_CODE
  COUNTRY_CODE STEREOTYPE LANG_ID LANG_DEF LANG_LABEL TYPE DIRECTIONALITY LICENSE_URL`.split(/\s+/),
);
const PEOPLE: Record<string, string> = {
  AUTHOR: 'Author',
  PARTICIPANT: 'Participant',
  ANNOTATOR: 'Annotator',
};
/**
 * Attributes that hold a name or a reference to one. Those with one label are one field, so that
 * they are renamed together.
 */
const NAMES: Record<string, string> = {
  TIER_ID: 'Tier name',
  PARENT_REF: 'Tier name',
  CV_ID: 'Vocabulary name',
  CV_REF: 'Vocabulary name',
  CONTROLLED_VOCABULARY_REF: 'Vocabulary name',
};
const TIER_TYPE = /^LINGUISTIC_TYPE_(?:ID|REF)$/;
const XML_ID = /_ID$|_REF\d?$|^REF[12S]$|^PREVIOUS_ANNOTATION$/;
/** The ids that ELAN and its libraries make up: `a12`, `ts3`, `cveid_` and a UUID. */
const GENERATED_ID = /^(?:a|ann|ts|er|lr|cveid)[\da-f_-]*\d[\da-f_-]*$/;
const ADDRESS = /URL$|^(?:EXTRACTED_FROM|ASSOCIATED_WITH|MEDIA_FILE|VALUE)$/;
const OWN_PROPERTIES = ['URN', 'lastUsedAnnotationId', 'lastUsedAnnotation'];

/** Whether an element holds only what ELAN writes into every file. */
export function isBoilerplate({ name, attributes }: XmlElement): boolean {
  return name === 'CONSTRAINT' || OWN_PROPERTIES.includes(attributes.NAME ?? '');
}

function isStructural(name: string, value: string): boolean {
  return GENERATED_ID.test(value) || STRUCTURAL.has(name.slice(name.indexOf(':') + 1));
}

/** Adds every attribute that can hold a name, also those that the schema does not know. */
export function addAttributes(fields: Fields, element: XmlElement): void {
  let allStructural = true;
  for (const name in element.attributes) {
    allStructural &&= isStructural(name, element.attributes[name]!);
  }
  if (allStructural || isBoilerplate(element)) return;
  for (const { name, value } of attributesOf(element)) {
    if (isStructural(name, value.text)) continue;
    if (Object.hasOwn(PEOPLE, name)) fields.person(PEOPLE[name]!, [value]);
    else if (Object.hasOwn(NAMES, name)) fields.identifier(NAMES[name]!, [value]);
    else if (TIER_TYPE.test(name)) fields.identifier('Tier type', [value], { role: 'tag' });
    else if (ADDRESS.test(name)) fields.address('Linked file', [value]);
    else if (!XML_ID.test(name)) fields.hide('Attribute', [value]);
    else {
      for (const id of matchesIn([value], /\S+/g)) {
        fields.identifier('Identifier', id, { clean: asIdentifier });
      }
    }
  }
}
