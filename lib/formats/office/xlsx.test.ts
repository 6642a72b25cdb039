import { expect, test } from 'vitest';
import * as formats from '@/testing/formats/helpers';
import { convertWithLibreOffice, SHEET_NAMESPACES, xlsx } from '@/testing/formats/office';
import { lacks } from '@/testing/needs';

const { expectRoundTrips, held, hide, read, scratchFile, unpacked, visible } = formats;

const shared = (reference: string, index: number) =>
  `<c r="${reference}" t="s"><v>${index}</v></c>`;
const STRINGS = [
  '<t>People we met</t>',
  '<t>Surname</t>',
  '<t>Born</t>',
  '<t>Remark</t>',
  '<r><t>Kel</t></r><r><rPr><b/></rPr><t>ler</t></r><rPh sb="0" eb="3"><t>ケラー</t></rPh>',
  '<t>an old entry about Keller</t>',
];
const SAMPLE = xlsx(
  {
    People: `<sheetData><row r="1">${shared('A1', 0)}</row>
      <row r="3">${shared('A3', 1)}${shared('B3', 2)}${shared('C3', 3)}</row>
      <row r="4">${shared('A4', 4)}<c r="B4" s="1"><v>30750</v></c><c r="C4" t="str"><f>"Ms "&amp;A4</f><v>Ms Keller</v></c></row>
      <row r="5">${shared('A5', 4)}<c r="B5"><f>IF(A4="Keller",Keller!B1,0)</f><v>7</v></c><c r="C5" t="inlineStr"><is><t>a_x000A_b</t></is></c></row>
      </sheetData><headerFooter><oddHeader>&amp;CKeller</oddHeader></headerFooter>`,
    Keller: '<sheetData><row><c t="b"><v>1</v></c><c><v>7</v></c></row></sheetData>',
  },
  [
    [
      'sharedStrings',
      'sharedStrings.xml',
      `<sst ${SHEET_NAMESPACES}>${STRINGS.map((each) => `<si>${each}</si>`).join('')}</sst>`,
    ],
    [
      'styles',
      'styles.xml',
      `<styleSheet ${SHEET_NAMESPACES}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ],
    [
      'comments',
      'comments1.xml',
      `<comments ${SHEET_NAMESPACES}><authors><author>Vera Lind</author></authors><commentList><comment ref="A4"><text><r><t>Kel</t></r><r><t>ler</t></r></text></comment></commentList></comments>`,
    ],
    ['printerSettings', 'printerSettings/printerSettings1.bin', 'Keller’s printer'],
  ],
  '<definedNames><definedName name="Keller_age">Keller!$B$1</definedName></definedNames>',
);

test('cells are read under their headings, below a title, and dates as dates', async () => {
  const content = await read('a.xlsx', SAMPLE);
  expect(
    visible(content)
      .slice(4, 10)
      .map(({ tier, text }) => `${tier} = ${text}`),
  ).toEqual([
    'People: Surname = Keller',
    'People: Born = 1984-03-09',
    'People: Remark = Ms Keller',
    'People: Surname = Keller',
    'People: Born = 7',
    'People: Remark = a\nb',
  ]);
  expect(held(content)).toEqual(['Keller', 'Keller', 'Vera Lind']);
});

test('a name is left nowhere, not even in a string that no cell uses', async () => {
  const parts = unpacked((await hide('a.xlsx', SAMPLE, ['Keller'])).bytes);
  const everything = JSON.stringify(parts);
  expect(everything + everything.replace(/<[^>]*>/g, '')).not.toMatch(/keller|ケラー|printer/i);
  expect(parts['xl/worksheets/sheet1.xml']).toContain('IF(A4="Name#1",Name_1!B1,0)');
});

test('any mentions are replaced, and nothing else, though cells share their strings', () =>
  expectRoundTrips(
    'a.xlsx',
    xlsx(
      {
        One: `<sheetData><row>${shared('A1', 0)}${shared('B1', 0)}<c><v>12</v></c></row></sheetData>`,
      },
      [
        [
          'sharedStrings',
          'sharedStrings.xml',
          `<sst ${SHEET_NAMESPACES}><si><r><t>a b</t></r><r><t>c d</t></r></si></sst>`,
        ],
      ],
    ),
    { replacements: [...formats.AWKWARD, '=1+1', '_x0041_'] },
  ));

test.skipIf(lacks('soffice'))(
  'LibreOffice shows a replacement as text, and still calculates',
  async () => {
    const { bytes } = await hide('a.xlsx', SAMPLE, ['Keller'], '=1+1');
    const [table] = convertWithLibreOffice([scratchFile('a.xlsx', bytes)], 'csv');
    expect(table).toMatch(/^=1\+1,[\d/]+,Ms =1\+1\n=1\+1,7,/m);
  },
);
