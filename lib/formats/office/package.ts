import { InputError } from '@/lib/model/errors';
import { counted } from '@/lib/text/plural';
import { decodeText, type DecodedSource } from '../encoding';
import type { ReadOptions, Written } from '../format';
import { Fields } from '../patch/fields';
import { SourceText } from '../patch/source-text';
import { XML_ENCODING } from '../xml/escaping';
import { attributesOf, walkXml, type XmlElement, type XmlVisitor } from '../xml/walk';
import { addPartName, keyOf, resolve } from './part-names';
import { checksumProblem, unzip, zip } from './zip';

export interface Relationship {
  id: string;
  /** The last word of its type: `header`, `image`. */
  type: string;
  /** Absent for a link to the outside. */
  target: PackagePart | undefined;
}

export interface PackagePart {
  name: SourceText;
  bytes: Uint8Array;
  /** Present where the part is XML. */
  xml?: { source: SourceText; decoded: DecodedSource };
  relationships: Relationship[];
  /** If the part is left out of the output: what the notice calls it. */
  removedAs?: string;
}

const CONTENT_TYPES = '[content_types].xml';
const XML_NAME = /\.(?:xml|rels|vml|psmdcp)$/i;
const PICTURE = /\.(?:png|jpe?g|gif|bmp|tiff?|[ew]m[fz]|svg|webp|wdp|pict?|eps)$/i;
const FONT = /\.(?:odttf|fntdata)$/i;
/** Parts that the document does without, and that can hold a name where it cannot be read. */
const REMOVED: [RegExp, string][] = [
  [/(?:^|\/)thumbnail\.\w+$/i, 'the thumbnail'],
  [/(?:^|\/)printerSettings\//i, 'the printer settings'],
  [/^_xmlsignatures\//i, 'the digital signatures'],
  [/(?:^|\/)(?:_rels\/)?vba(?:Project|Data)[^/]*$/i, 'the macros'],
  [/^__MACOSX\//, 'files that the document does not use'],
];

function partOf(name: string, bytes: Uint8Array): PackagePart {
  const removedAs = REMOVED.find(([pattern]) => pattern.test(name))?.[1];
  const part: PackagePart = { name: new SourceText(name), bytes, relationships: [], removedAs };
  if (removedAs || !XML_NAME.test(name) || bytes.length === 0) return part;
  const decoded = decodeText(bytes, {}, XML_ENCODING);
  return { ...part, xml: { decoded, source: new SourceText(decoded.text) } };
}

/** The parts of a DOCX or XLSX file, and how they refer to each other. */
export class OfficePackage {
  readonly fields = new Fields();
  readonly main: PackagePart;
  private readonly byKey: Map<string, PackagePart>;
  private readonly root: Relationship[] = [];
  private readonly walked = new Set<PackagePart>();
  private readonly removals = new Set<string>();

  constructor(bytes: Uint8Array, { skipChecksums }: ReadOptions = {}) {
    const entries = unzip(bytes);
    const problem = !skipChecksums && entries.map(checksumProblem).find(Boolean);
    if (problem) throw new InputError(`${problem} Copy the file again from where it came from.`);
    this.byKey = new Map(entries.map(({ name, bytes }) => [keyOf(name), partOf(name, bytes)]));
    for (const [key, part] of this.byKey) if (key.endsWith('.rels')) this.readRelationships(part);
    const main = this.root.find(({ type }) => type === 'officeDocument')?.target;
    if (!main?.xml) throw new InputError('This is a zip file, but not a Word or Excel document.');
    this.main = main;

    const used = new Set(
      [this.root, ...this.parts.map((part) => part.relationships)]
        .flat()
        .map(({ target }) => target),
    );
    for (const part of this.parts) {
      if (!part.xml && !used.has(part)) part.removedAs = 'files that the document does not use';
    }
    for (const { removedAs } of this.byKey.values()) if (removedAs) this.noteRemoval(removedAs);
    this.readContentTypes();
    for (const { name } of this.parts) {
      if (keyOf(name.text) !== CONTENT_TYPES)
        addPartName(this.fields, name.piece(0, name.text.length));
    }
  }

  /** The parts that will be written. */
  get parts(): PackagePart[] {
    return [...this.byKey.values()].filter(({ removedAs }) => !removedAs);
  }

  /** The XML parts that nothing has read yet. */
  get unread(): PackagePart[] {
    return this.parts.filter((part) => part.xml && !this.walked.has(part));
  }

  get notices(): string[] {
    const opaque = this.parts.filter(
      ({ xml, bytes, name }) => !xml && bytes.length > 0 && !FONT.test(name.text),
    );
    const pictures = opaque.filter(({ name }) => PICTURE.test(name.text)).length;
    const objects = opaque.length - pictures;
    return [
      pictures &&
        `Not checked: ${counted(pictures, 'picture')}. Look for faces and names yourself.`,
      objects &&
        `Not checked: ${counted(objects, 'embedded object')}. Open each yourself, or delete it.`,
    ].filter((notice) => notice !== 0);
  }

  noteRemoval(what: string): void {
    this.removals.add(what);
  }

  walk(part: PackagePart, visitor: XmlVisitor): void {
    this.walked.add(part);
    try {
      if (part.xml) walkXml(part.xml.source, this.fields, visitor);
    } catch (error) {
      if (error instanceof InputError) error.message = `In ${part.name.text}: ${error.message}`;
      throw error;
    }
  }

  save(): Written {
    const entries = this.parts.map(({ name, bytes, xml }) => ({
      name: name.render(),
      bytes: xml?.source.isPatched ? xml.decoded.encode(xml.source.render()).bytes : bytes,
    }));
    return {
      bytes: zip(entries),
      notices: Array.from(this.removals, (what) => `Removed: ${what}.`),
    };
  }

  /** Visits the elements of a list of parts. Where `find` returns a removed part, the element goes. */
  private walkList(
    part: PackagePart,
    attribute: string,
    find: (element: XmlElement) => PackagePart | 'outside' | undefined,
  ): void {
    this.walk(part, {
      close: (element, end) => {
        const value = attributesOf(element).find(({ name }) => name === attribute)?.value;
        if (!value) return;
        const target = find(element);
        if (target === 'outside') this.fields.address('Link', [value]);
        else if (target?.removedAs) element.source.patch(element.start, end, '');
        else addPartName(this.fields, value);
      },
    });
  }

  private readRelationships(part: PackagePart): void {
    const [, folder = '', file] = /^(.*?)_rels\/([^/]*)\.rels$/i.exec(part.name.text) ?? [];
    const list = file === '' ? this.root : this.byKey.get(keyOf(folder + file))?.relationships;
    this.walkList(
      part,
      'Target',
      ({ attributes: { Id = '', Type = '', Target = '', TargetMode } }) => {
        const type = Type.slice(Type.lastIndexOf('/') + 1);
        if (type === 'aFChunk') {
          throw new InputError(
            'Some of its text is an imported file, which cannot be searched. Open it in Word and save it again.',
          );
        }
        const isOutside = TargetMode === 'External' || Target.startsWith('#');
        const target = isOutside ? undefined : this.byKey.get(keyOf(resolve(folder, Target)));
        list?.push({ id: Id, type, target });
        return isOutside ? 'outside' : target;
      },
    );
  }

  private readContentTypes(): void {
    const part = this.byKey.get(CONTENT_TYPES);
    if (!part) return;
    this.walkList(part, 'PartName', ({ attributes }) =>
      this.byKey.get(keyOf(attributes.PartName ?? '')),
    );
  }
}
