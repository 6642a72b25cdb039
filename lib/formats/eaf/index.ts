import { InputError } from '@/lib/model/errors';
import type { MediaLink } from '@/lib/model/segment';
import { mediaLink } from '../media-link';
import { defineFormat, textParser, type ParsedText } from '../patch/define';
import { fieldOf, Fields } from '../patch/fields';
import type { SourceText } from '../patch/source-text';
import { addTiers } from '../tiers';
import { XML_ENCODING } from '../xml/escaping';
import { attributesOf, walkXml, type XmlElement } from '../xml/walk';
import { linkTiers, type Annotation, type EafTier } from './annotations';
import { addAttributes, isBoilerplate } from './attributes';

const MILLISECONDS = 1000;
const UNITS_PER_SECOND: Record<string, number> = { 'PAL-frames': 25, 'NTSC-frames': 30 / 1.001 };
const TEXT_LABELS: Record<string, string> = {
  PROPERTY: 'Property',
  CV_ENTRY: 'Vocabulary entry',
  CVE_VALUE: 'Vocabulary entry',
  DESCRIPTION: 'Description',
  LICENSE: 'Licence',
};

function tierOf({ attributes }: XmlElement): EafTier {
  return {
    name: (attributes.TIER_ID ?? '').normalize(),
    type: attributes.LINGUISTIC_TYPE_REF,
    speaker: attributes.PARTICIPANT?.normalize() || undefined,
    parentName: attributes.PARENT_REF?.normalize(),
    dependent: attributes.PARENT_REF !== undefined,
    annotations: [],
  };
}

/** ELAN would fetch the original text again from the vocabulary or lexicon entry that it links to. */
function unlink(element: XmlElement): void {
  for (const { name, range } of attributesOf(element)) {
    if (name === 'CVE_REF' || name === 'EXT_REF') element.source.patch(range.start, range.end, '');
  }
}

function annotationOf(element: XmlElement, tier: EafTier): Annotation {
  const { attributes } = element;
  const isLinked = attributes.CVE_REF ?? attributes.EXT_REF;
  return {
    id: attributes.ANNOTATION_ID,
    field: fieldOf(tier.name, [], isLinked ? { onEdit: () => unlink(element) } : undefined),
    from: attributes.TIME_SLOT_REF1,
    to: attributes.TIME_SLOT_REF2,
    refersTo: attributes.ANNOTATION_REF,
    previous: attributes.PREVIOUS_ANNOTATION,
  };
}

function slotSeconds({ attributes }: XmlElement, unitsPerSecond: number): number | undefined {
  if (!attributes.TIME_VALUE) return undefined;
  const value = Number(attributes.TIME_VALUE);
  if (Number.isFinite(value)) return value / unitsPerSecond;
  throw new InputError(`The time slot ${attributes.TIME_SLOT_ID} has a time that is no number.`);
}

function parse(source: SourceText): ParsedText {
  const fields = new Fields();
  const tiers: EafTier[] = [];
  const slots = new Map<string, number | undefined>();
  const controlledTypes = new Set<string | undefined>();
  const media: MediaLink[] = [];
  let unitsPerSecond = MILLISECONDS;
  let annotation: Annotation | undefined;

  walkXml(source, fields, {
    open(element) {
      const { name, attributes, parent } = element;
      if (!parent && name !== 'ANNOTATION_DOCUMENT') {
        throw new InputError('This is XML, but not an ELAN file. Rename it to .xml.');
      }
      addAttributes(fields, element);
      const tier = tiers.at(-1);
      if (name === 'TIME_SLOT') {
        slots.set(attributes.TIME_SLOT_ID ?? '', slotSeconds(element, unitsPerSecond));
      } else if (tier && (name === 'ALIGNABLE_ANNOTATION' || name === 'REF_ANNOTATION')) {
        annotation = annotationOf(element, tier);
        tier.annotations.push(annotation);
      } else if (name === 'TIER') {
        tiers.push(tierOf(element));
      } else if (name === 'HEADER') {
        unitsPerSecond = UNITS_PER_SECOND[attributes.TIME_UNITS ?? ''] ?? MILLISECONDS;
      } else if (name === 'MEDIA_DESCRIPTOR') {
        const address = attributes.MEDIA_URL || attributes.RELATIVE_MEDIA_URL;
        const offset = (Number(attributes.TIME_ORIGIN) || 0) / unitsPerSecond;
        if (address) media.push(mediaLink(address, offset));
      } else if (name === 'LINGUISTIC_TYPE' && attributes.CONTROLLED_VOCABULARY_REF) {
        controlledTypes.add(attributes.LINGUISTIC_TYPE_ID);
      }
    },
    text(piece, element) {
      if (annotation && element.name === 'ANNOTATION_VALUE') {
        annotation.field.text += piece.text;
        annotation.field.places[0] = annotation.field.places[0]!.concat(piece);
      } else if (!isBoilerplate(element)) {
        fields.hide(TEXT_LABELS[element.name] ?? 'Other text', [piece]);
      }
    },
    wantsSpace: ({ name }) => name === 'ANNOTATION_VALUE',
  });

  for (const tier of tiers) tier.controlled = controlledTypes.has(tier.type);
  addTiers(fields, linkTiers(tiers, slots));
  return { fields, media };
}

export const format = defineFormat('eaf', textParser(parse, XML_ENCODING));
