import type { Category } from '@/lib/model/category';
import type { Range } from '@/lib/model/range';
import { defineFormat, textParser, type ParsedText } from '../patch/define';
import { fieldOf, Fields, type Field } from '../patch/fields';
import type { SourceText } from '../patch/source-text';
import { XML_ENCODING } from '../xml/escaping';
import { attributesOf, walkXml, type XmlElement } from '../xml/walk';
import { Attachments } from './attachments';
import { Flow } from './flow';
import * as tei from './tei';
import { addXmlAttribute } from './xml-attributes';

/** An element that is open. */
interface OpenElement {
  /** The text that the element's own text is part of. */
  flow: Flow;
  /** Whether it lies in running text, where every child is inline. */
  running: boolean;
  start: number;
  spellings: Field[];
}

/** A range of a flow that the markup says something about. */
interface Span extends Range {
  flow: Flow;
  category: Category | undefined;
  spellings: Field[];
}

/** What has to be known ahead: which elements have text of their own, and which values are ids. */
function survey(source: SourceText): { withText: Set<number>; ids: Set<string> } {
  const withText = new Set<number>();
  const ids = new Set<string>();
  walkXml(source, new Fields(), {
    open({ attributes }) {
      const id = attributes['xml:id'] ?? attributes.id;
      if (id) ids.add(id.normalize());
    },
    text: (_, { start }) => withText.add(start),
  });
  return { withText, ids };
}

function endsWord({ name, attributes }: XmlElement): boolean {
  return tei.WORD_ELEMENTS.has(name) && attributes.break !== 'no';
}

function isInline({ name }: XmlElement, outer: OpenElement): boolean {
  if (tei.ASIDE_ELEMENTS.has(name) || name === 'p' || name === 'u') return false;
  return outer.running || tei.WORD_ELEMENTS.has(name) || tei.LETTER_ELEMENTS.has(name);
}

function flowFor({ name, attributes }: XmlElement, outer: Field | undefined): Flow {
  const hidden = outer?.hidden || tei.HEADER_ELEMENTS.has(name) || undefined;
  const speaker = attributes.who?.replace(/^#/, '') ?? outer?.speaker;
  if (hidden) return new Flow('Header', { hidden });
  return new Flow(tei.ASIDE_ELEMENTS.has(name) ? 'Note' : 'Text', { speaker });
}

function applySpan({ flow, category, spellings, ...loose }: Span): void {
  const range = flow.tightened(loose);
  if (!range) return;
  const { field } = flow;
  for (const spelling of spellings) Object.assign(spelling, { parent: field, parentRange: range });
  if (!category) return;
  // Spans come inner first, and a `persName` stands for the `forename` within it.
  const marked = (field.marked ??= []);
  while (marked.length > 0 && marked.at(-1)!.start >= range.start) marked.pop();
  marked.push({ ...range, category });
}

function parse(source: SourceText): ParsedText {
  const { withText, ids } = survey(source);
  const fields = new Fields();
  const attachments = new Attachments(fields);
  const frames: OpenElement[] = [];
  const flows = new Set<Flow>();
  const spans: Span[] = [];

  function addAttributes(element: XmlElement): Field[] {
    return attributesOf(element).flatMap((attribute) => {
      if (tei.spellsOut(element, attribute) && !ids.has(attribute.value.text)) {
        const role = attribute.name === 'lemma' ? 'lemma' : undefined;
        const label = role ? 'Lemma' : 'Other spelling';
        return fields.add(fieldOf(label, [attribute.value], { hidden: true, role }));
      }
      addXmlAttribute({ fields, attachments, ids }, attribute);
      return [];
    });
  }

  walkXml(source, fields, {
    open(element) {
      const outer = frames.at(-1);
      const inline = outer !== undefined && isInline(element, outer);
      if (!inline || endsWord(element)) outer?.flow.breakWord();
      const flow = inline ? outer.flow : flowFor(element, outer?.flow.field);
      const running = inline || withText.has(element.start);
      const spellings = addAttributes(element);
      frames.push({ flow, running, start: flow.offset, spellings });
    },
    close(element) {
      const { flow, start, spellings } = frames.pop()!;
      if (endsWord(element)) flow.breakWord();
      const category = tei.categoryOf(element);
      if (category || spellings.length > 0) {
        spans.push({ flow, start, end: flow.offset, category, spellings });
      }
    },
    text(piece) {
      if (attachments.take(piece.text)) return;
      const { flow } = frames.at(-1)!;
      flow.append(piece);
      if (flow.offset > 0) flows.add(flow);
    },
    wantsSpace: () => frames.at(-1)!.flow.offset > 0,
  });

  for (const flow of flows) flow.finish(fields);
  spans.forEach(applySpan);
  return { fields, notices: attachments.notices };
}

export const format = defineFormat('xml', textParser(parse, XML_ENCODING));
