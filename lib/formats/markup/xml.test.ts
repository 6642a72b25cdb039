import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { expectRoundTrips, hide, read, visible, visibleTexts } from '@/testing/formats/helpers';
import { lacks } from '@/testing/needs';

const TEI = `<?xml version="1.0"?>
<!DOCTYPE TEI SYSTEM "tei.dtd" [ <!-- Keller --> <!ENTITY keller "Maria K&#101;ller"> <!ENTITY both "&keller; and I"> ]>
<?editor Keller?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><person xml:id="Keller"><persName><forename>Maria</forename><surname>Keller</surname></persName></person></teiHeader>
  <text><body>
    <u who="#Keller" n="Keller's turn">I saw <persName ref="#Keller">Ma<hi>ria</hi><note>sic, Keller</note> Kel<lb break="no"/>ler</persName> in <placeName>Bern</placeName>.</u>
    <u by="Keller">&both; met &eacute;<![CDATA[ <Keller> ]]></u>
    <s>
      <w lemma="mariya">Maria</w>
      <w lemma="cellar">Keller</w><w>left</w>
    </s>
  </body></text>
</TEI>`;

test('text runs on through inline elements and around notes, with entities spelled out', async () => {
  const content = await read('a.xml', TEI);
  expect(visibleTexts(content)).toEqual([
    'I saw Maria Keller in Bern.',
    'sic, Keller',
    'Maria Keller and I met é <Keller>',
    'Maria Keller left',
  ]);
  expect(visible(content)[0]).toMatchObject({
    speaker: 'Keller',
    marked: [
      { start: 6, end: 18, category: 'person' },
      { start: 22, end: 26, category: 'place' },
    ],
  });
});

test('a name is left nowhere, lemmas go with their words, and ids keep their references', async () => {
  const { text } = await hide('a.xml', TEI, ['Maria Keller', 'Keller']);
  expect(text).not.toMatch(/mari|ller|cellar/i);
  expect(text.match(/(xml:id="|who="#|ref="#|by=")Name_1"/g)).toHaveLength(4);
  expect(text).toContain('Name#1 and I met &eacute;');
});

test('a link to a register goes with the name that it identifies', async () => {
  const source = '<p><persName ref="https://example.org/Q42">Ida</persName></p>';
  expect((await hide('a.xml', source, ['Ida'])).text).not.toContain('Q42');
});

test.skipIf(lacks('xmllint'))('the output is well formed whatever the replacement', async () => {
  const source = TEI.replace('&eacute;', '');
  const { bytes } = await hide('a.xml', source, ['Keller'], `"'<&%x; ]]> ?> --`);
  const { status, stderr } = spawnSync('xmllint', ['--noout', '--noent', '-'], { input: bytes });
  expect([status, String(stderr)]).toEqual([0, '']);
});

test('any mentions are replaced, and nothing else', () =>
  expectRoundTrips(
    'a.xml',
    '<a><b>c <d>e&amp;f g</d>\r\n h <![CDATA[i <j> k]]></b><b x="y">l m</b></a>',
  ));

const laughs = Array.from(
  { length: 12 },
  (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
);

test.each([
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "more.xml">]><a>&x;</a>', /external XML entity/],
  ['<!DOCTYPE a [<!ENTITY % x PUBLIC "y" "more.dtd"> %x;]><a/>', /external XML entity/],
  ['<!DOCTYPE a [<!ENTITY x "<b>c</b>">]><a>&x;</a>', /entity that holds markup/],
  [`<!DOCTYPE a [<!ENTITY e0 "ha">${laughs.join('')}]><a>&e12;</a>`, /more than the limit/],
  ['<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>', /nested deeper/],
  ['<a>'.repeat(100_000), /nested deeper than the limit of 256/],
  ['<a>\n<b></a>', /^a\.xml: The XML is damaged or incomplete at line 2/],
])('dangerous or broken XML is refused (%#)', async (source, message) => {
  await expect(read('a.xml', source)).rejects.toThrow(message);
});
