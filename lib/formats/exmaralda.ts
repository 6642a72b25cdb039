import { InputError } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';
import type { MediaLink, TierRole } from '@/lib/model/segment';
import { mediaLink } from './media-link';
import { defineFormat, textParser, type ParsedText } from './patch/define';
import { asIdentifier, fieldOf, Fields, type Field } from './patch/fields';
import type { Piece, SourceText } from './patch/source-text';
import { categoryUnder } from './tables/headings';
import { addTiers } from './tiers';
import { namesLanguage } from './tiers/roles';
import type { Tier } from './tiers/tier';
import { XML_ENCODING } from './xml/escaping';
import { attributesOf, walkXml, type XmlElement } from './xml/walk';

/** Attributes that hold a time or a code. */
const STRUCTURAL = /^(?:time|type|lang|value|medium|(?:noNamespaceS|s)chemaLocation)$/;
const IDS = /^(?:id|speaker|start|end|tierref)$/;
const GENERATED_ID = /^(?:T|TLI|TIE|SPK|s)[\d._]+$/;

function addAttributes(fields: Fields, element: XmlElement): void {
  if (element.name === 'property') return;
  for (const { name, value } of attributesOf(element)) {
    if (STRUCTURAL.test(name) || GENERATED_ID.test(value.text)) continue;
    if (IDS.test(name)) fields.identifier('Identifier', [value], { clean: asIdentifier });
    else if (name === 'url') fields.address('Linked file', [value]);
    else fields.hide(element.name === 'tier' ? 'Tier name' : 'Attribute', [value]);
  }
}

function addOtherText(fields: Fields, piece: Piece, { name, attributes }: XmlElement): void {
  if (name === 'abbreviation') {
    fields.person('Speaker', [piece]);
  } else if (name === 'ud-information') {
    const holds = categoryUnder(attributes['attribute-name'] ?? '')(piece.text);
    fields.hide(holds ? 'Personal details' : 'Details', [piece], { holds });
  } else if (name !== 'property') {
    fields.hide('Header', [piece]);
  }
}

/** A tier of type `d` describes what happens, and one of type `a` annotates the speech. */
function roleOf({ category = '', type }: XmlElement['attributes']): TierRole | undefined {
  if (type === 'd') return 'note';
  return type === 'a' && namesLanguage(category) ? 'translation' : undefined;
}

/**
 * Turns positions on the timeline into seconds. An event at points without a time gets all the
 * time in which it can lie.
 */
function inSeconds(events: readonly Field[], times: readonly (number | undefined)[]): void {
  const carried = (values: readonly (number | undefined)[]) => {
    let last: number | undefined;
    return values.map((value) => (last = value ?? last));
  };
  const earliest = carried(times);
  const latest = carried(times.toReversed()).reverse();
  const convert = (range: Range | undefined): Range | undefined => {
    const start = range && earliest[range.start];
    const end = range && latest[range.end];
    return start === undefined || end === undefined || end < start ? undefined : { start, end };
  };
  for (const event of events) {
    event.time = convert(event.time);
    event.words = event.words?.flatMap((word) => {
      const time = convert(word.time);
      return time ? { ...word, time } : [];
    });
  }
}

function parse(source: SourceText): ParsedText {
  const fields = new Fields();
  const media: MediaLink[] = [];
  const points = new Map<string | undefined, number>();
  const times: (number | undefined)[] = [];
  const abbreviations = new Map<string | undefined, string>();
  const tiers: (Tier & { label: string })[] = [];
  let event: Field | undefined;

  function openTier({ attributes }: XmlElement): void {
    const { id = '', category = '', speaker: speakerId } = attributes;
    const speaker = abbreviations.get(speakerId) ?? speakerId;
    const name = attributes['display-name']?.trim() || `${speaker ?? ''} [${category}]`.trim();
    const label = tiers.some((tier) => tier.label === name) ? `${name} (${id})` : name;
    tiers.push({ name: category, label, speaker, role: roleOf(attributes), fields: [] });
  }

  walkXml(source, fields, {
    open(element) {
      const { name, attributes, parent } = element;
      if (!parent && name !== 'basic-transcription') {
        throw new InputError(
          'This is XML, but not an EXMARaLDA basic transcription. Rename it to .xml.',
        );
      }
      addAttributes(fields, element);
      if (name === 'referenced-file' && attributes.url) media.push(mediaLink(attributes.url));
      if (name === 'tier') openTier(element);
      if (name === 'tli') {
        const seconds = Number.parseFloat(attributes.time ?? '');
        points.set(attributes.id, times.push(seconds >= 0 ? seconds : undefined) - 1);
      }
      const tier = tiers.at(-1);
      if (name !== 'event' || !tier) return;
      // Until the tiers are linked, a time is a position on the timeline: many files have no other.
      const [start, end] = [points.get(attributes.start), points.get(attributes.end)];
      const time = start === undefined || end === undefined ? undefined : { start, end };
      event = fieldOf(tier.label, [], { time });
      tier.fields.push(event);
    },
    text(piece, element) {
      if (element.name === 'abbreviation')
        abbreviations.set(element.parent?.attributes.id, piece.text);
      if (!event || element.name !== 'event') return addOtherText(fields, piece, element);
      event.text += piece.text;
      event.places[0]!.push(piece);
    },
    wantsSpace: ({ name }) => name === 'event',
  });

  addTiers(fields, tiers);
  inSeconds(
    tiers.flatMap((tier) => tier.fields),
    times,
  );
  return { fields, media };
}

export const format = defineFormat('exb', textParser(parse, XML_ENCODING));
