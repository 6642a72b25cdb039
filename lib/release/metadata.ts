// The files that describe a release.
import { csvFile } from '@/lib/formats/tables/write';
import {
  type AccessLevel,
  ACCESS_LABELS,
  FINDING_KINDS,
  type FindingKind,
  LICENCES,
  type ReleaseOptions,
  type WaivedFinding,
} from '@/lib/model/release';
import type { Scheme } from '@/lib/model/scheme';
import { sum } from '@/lib/model/sum';
import { counted } from '@/lib/text/plural';
import type { NamedDocument } from './document';
import { type TextFile, textFile } from './text-files';

export interface Description extends ReleaseOptions {
  access: AccessLevel;
  language: string;
  year: number;
  scheme: Scheme;
}

/** What the README and `documents.csv` say of one document. */
export interface Listing extends Pick<NamedDocument, 'name' | 'tracks'> {
  format: string;
  changes: number;
}

export function listingOf({ name, tracks, content, edits }: NamedDocument): Listing {
  return { name, tracks, format: content.format, changes: edits.length };
}

export function licenceOf({ licence }: ReleaseOptions): { name: string; url?: string } {
  if (licence === 'own') return { name: 'The terms in LICENSE.txt' };
  const { name, path } = LICENCES[licence];
  return { name, url: `https://creativecommons.org/${path}/legalcode` };
}

/** DataCite's schema 4 in the JSON form that its API takes. */
function dataCite(release: Description): object {
  const { doi, title, description, creators, publisher, year, language, licence, access } = release;
  const { name, url } = licenceOf(release);
  return {
    doi,
    schemaVersion: 'http://datacite.org/schema/kernel-4',
    types: { resourceTypeGeneral: 'Dataset', resourceType: 'Pseudonymised corpus' },
    titles: [{ title }],
    creators: creators.map((each) => ({ name: each })),
    publisher: { name: publisher },
    publicationYear: String(year),
    language,
    descriptions: description ? [{ description, descriptionType: 'Abstract' }] : [],
    rightsList: [
      {
        rights: name,
        ...(url && { rightsUri: url, rightsIdentifier: licence, rightsIdentifierScheme: 'SPDX' }),
      },
      {
        rights: ACCESS_LABELS[access],
        rightsUri: `info:eu-repo/semantics/${access === 'open' ? 'open' : 'restricted'}Access`,
      },
    ],
  };
}

function readme(release: Description, documents: readonly Listing[]): string {
  const { title, description, creators, publisher, year, access, scheme, withSentences } = release;
  const tracks = documents.flatMap((document) => document.tracks);
  const changes = sum(documents, (each) => each.changes);
  const paragraphs = [
    `# ${title}`,
    `${creators.join('; ')}. ${publisher}, ${year}. Access: ${ACCESS_LABELS[access].toLowerCase()}. Licence: ${licenceOf(release).name}.`,
    description,
    '## Method',
    `These files were pseudonymised with Sotto. Programs proposed what to hide, and people decided. Where they disagreed and nobody ruled, it is hidden. In ${counted(documents.length, 'document')}, ${counted(changes, 'mention')} changed under the scheme “${scheme.name}”. Each transcript keeps its own format.`,
    tracks.some(({ hasSound }) => hasSound) &&
      'Where a hidden word is spoken, the sound is a hum with its pitch and loudness, a tone, or silence. Do not measure anything else of the voice there. The rest is not disguised.',
    tracks.some(({ hasPicture }) => hasPicture) &&
      'In the videos, what would give a name away is covered in solid black.',
    'People may still be recognised by their voice, their face or their story. Do not try to identify them.',
    '## Files',
    [
      '- `documents/`: a folder for each document, listed in `documents.csv`.',
      release.media?.wordTier &&
        '- `documents/*/*.words.*`: when each word is spoken in the recording of that name. A program found these times.',
      '- `changes.csv`: each change, without what it replaced.',
      '- `scheme.json`: how each category was replaced, and why.',
      '- `agreement.*`: how far the annotators agreed.',
      withSentences &&
        '- `sentences.csv`: the sentences in which nothing was proposed or marked, sorted.',
      '- `datacite.json`, `LICENSE.txt`: for citing and reusing it.',
      '- `../leak-check.txt`: what the files were checked for, and what was waived.',
    ]
      .filter(Boolean)
      .join('\n'),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

export function describingFiles(release: Description, documents: readonly Listing[]): TextFile[] {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const { name, url } = licenceOf(release);
  const rows = documents.map(({ name: folder, format, changes, tracks }) =>
    [
      folder,
      format,
      changes,
      tracks.length,
      Math.round(Math.max(0, ...tracks.map(({ duration }) => duration))),
    ].map(String),
  );
  return [
    textFile('README.md', readme(release, documents)),
    textFile(
      'LICENSE.txt',
      `${[url && `These files are under the licence ${name}:\n${url}`, release.terms].filter(Boolean).join('\n\n')}\n`,
    ),
    textFile('datacite.json', json(dataCite(release))),
    textFile('scheme.json', json(release.scheme)),
    textFile(
      'documents.csv',
      csvFile([['document', 'format', 'changes', 'recordings', 'seconds'], ...rows]),
    ),
  ];
}

/** The checks of an early Sotto, whose candidates do not list what they were checked for. */
const FIRST_CHECKS = (Object.keys(FINDING_KINDS) as FindingKind[]).filter(
  (kind) => !['spoken', 'unsure', 'untyped', 'unaligned', 'later'].includes(kind),
);

/** The text of `leak-check.txt`. It quotes no finding, since those hold original text. */
export function checkSummary(
  hash: string,
  waived: readonly WaivedFinding[],
  approvals: number,
  checked: readonly FindingKind[] = FIRST_CHECKS,
): string {
  const lines = checked.map((kind) => {
    const reasons = waived
      .filter((each) => each.kind === kind)
      .map(({ reason }) => `\n    waived: ${reason.replace(/\s+/g, ' ')}`);
    return `- ${FINDING_KINDS[kind].title}: ${reasons.length > 0 ? reasons.length + reasons.join('') : 'not found'}`;
  });
  return [
    'Sotto opened the files in data/ afresh, and looked for the following.',
    lines.join('\n'),
    `Reviewers who approved: ${approvals}`,
    `The check and the approvals hold for the manifest-sha256.txt with this SHA-256:\n${hash}\n`,
  ].join('\n\n');
}
