import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import * as formats from '@/testing/formats/helpers';
import {
  convertWithLibreOffice,
  docx,
  paragraph,
  run,
  WORD_NAMESPACES,
} from '@/testing/formats/office';
import { lacks } from '@/testing/needs';

const { expectRoundTrips, held, hide, read, scratchFile, unpacked, visible } = formats;

const part = (root: string, body: string) => `<w:${root} ${WORD_NAMESPACES}>${body}</w:${root}>`;
const field = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const code = (text: string) => `<w:r><w:instrText xml:space="preserve">${text}</w:instrText></w:r>`;
const deleted = (text: string) =>
  `<w:del w:id="1" w:author="Vera Lind"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
const BOX = `<w:txbxContent>${paragraph(run('boxed Keller'))}</w:txbxContent>`;

const SAMPLE = docx(
  [
    paragraph(
      run('I met Ma'),
      run('ri', '<w:b/>'),
      '<w:r><w:softHyphen/><w:t>a</w:t><w:tab/><w:t>Kel\u00adler</w:t></w:r><w:r><w:t>, twice</w:t></w:r>',
    ),
    `<w:tbl><w:tblPr><w:tblCaption w:val="Keller’s table"/></w:tblPr><w:tblGrid><w:gridCol/></w:tblGrid><w:tr><w:tc>${paragraph(run('cell Keller'))}</w:tc></w:tr></w:tbl>`,
    paragraph(
      run('seen'),
      run('Keller', '<w:vanish/>'),
      run(' and Kel'),
      deleted('ler'),
      run(' '),
      deleted('Maria'),
    ),
    paragraph(
      '<w:bookmarkStart w:id="2" w:name="Maria_Keller"/><w:bookmarkEnd w:id="2"/>',
      `<w:hyperlink w:anchor="Maria_Keller" w:tooltip="to Keller">${run('up')}</w:hyperlink>`,
      `<w:hyperlink r:id="r0">${run(' out')}</w:hyperlink>`,
      field('begin'),
      code(' HYPERLINK "mailto:maria.ke'),
      code('ller@example.org" '),
      field('separate'),
      run(' mail', '<w:color w:val="black"/>'),
      field('end'),
      '<w:fldSimple w:instr=" REF Maria_Keller \\h "/><w:r><w:footnoteReference w:id="2"/></w:r>',
    ),
    paragraph(
      `<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:inline><wp:extent cx="900000" cy="900000"/><wp:docPr id="1" name="Keller 1" descr="Maria &#75;eller smiling"/><a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:spPr/><wps:txbx>${BOX}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice>`,
      `<mc:Fallback><w:pict><v:shape alt="Keller" o:gfxdata="S2VsbGVy"><v:textbox>${BOX}</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
    ),
    '<w:sectPr><w:headerReference w:type="default" r:id="r1"/></w:sectPr>',
  ].join(''),
  [
    ['hyperlink', 'https://example.org/?who=Maria%20K%65ller&amp;x=1'],
    ['header', 'header1.xml', part('hdr', paragraph(run('about Keller')))],
    [
      'footnotes',
      'footnotes.xml',
      part('footnotes', `<w:footnote w:id="2">${paragraph(run('see Keller'))}</w:footnote>`),
    ],
    [
      'comments',
      'comments.xml',
      part(
        'comments',
        `<w:comment w:id="0" w:author="Maria Keller" w:initials="MK">${paragraph(run('Kel'), run('ler?'))}</w:comment>`,
      ),
    ],
    [
      'settings',
      'settings.xml',
      part('settings', '<w:docVars><w:docVar w:name="who" w:val="Keller"/></w:docVars>'),
    ],
    ['image', 'media/MariaKeller.png', 'pixels'],
    ['oleObject', 'embeddings/oleObject1.bin', 'object'],
  ],
  [
    ['thumbnail', 'docProps/thumbnail.png', 'a picture of Keller'],
    [
      'custom-properties',
      'docProps/custom.xml',
      '<Properties><property name="Keller"><lpwstr>Maria</lpwstr></property></Properties>',
    ],
    [
      'customXml',
      'customXml/item1.xml',
      '<case xmlns="urn:clinic" patient="Keller"><first>Maria</first></case>',
    ],
  ],
);

test('the body, tables, text boxes, notes and headers are read as they are seen', async () => {
  const content = await read('a.docx', SAMPLE);
  expect(visible(content).map(({ tier, text }) => `${tier}: ${text}`)).toEqual([
    'Text: I met Maria\tKeller, twice',
    'Text: cell Keller',
    'Text: seen and Kel ',
    'Text: up out mail',
    'Text box: boxed Keller',
    'Footnote: see Keller',
    'Header: about Keller',
  ]);
  expect(held(content)).toEqual(['Vera Lind', 'Maria Keller', 'MK']);
  expect(content.notices.join()).toMatch(/1 picture.*1 embedded object/);
});

test('a name is left in no part and in no part’s name, and what refers to it still does', async () => {
  const { bytes, notices } = await hide('a.docx', SAMPLE, ['Maria Keller', 'Keller', 'Black']);
  const parts = unpacked(bytes);
  const everything = JSON.stringify(parts);
  expect(everything + everything.replace(/<[^>]*>/g, '')).not.toMatch(/maria|ller|S2Vs|thumbnail/i);
  expect(notices.join()).toMatch(/Removed: the thumbnail.*Removed: encoded copies/);
  const body = parts['word/document.xml']!;
  expect(body.match(/(name="|anchor="|REF )Name_1\b/g)).toHaveLength(3);
  expect(body).toContain('<w:b/>');
  expect(body).toContain('w:val="black"');
  expect(parts['word/media/Name_1.png']).toBe('pixels');
  expect(parts['word/_rels/document.xml.rels']).toContain('"media/Name_1.png"');
});

test('with nothing to hide, the parts come back byte for byte', async () => {
  const source = docx(paragraph(run('nothing')));
  expect(unpacked((await hide('a.docx', source, [])).bytes)).toEqual(unpacked(source));
});

test('speakers and times are recognised, also on two lines of one paragraph', async () => {
  const turn = (head: string, words: string) =>
    paragraph(run(head), '<w:r><w:br/></w:r>', run(words));
  const source = docx(turn('Ida Roth  0:03', 'Hello.') + turn('Ida Roth  0:09', 'Bye.'));
  expect(visible(await read('a.docx', source))[0]).toMatchObject({
    speaker: 'Ida Roth',
    text: 'Hello.',
    time: { start: 3, end: 9 },
  });
});

test('any mentions are replaced, and nothing else', () =>
  expectRoundTrips(
    'a.docx',
    docx(
      paragraph(
        run('a b&amp;c d'),
        run('e f', '<w:i/>'),
        '<w:r><w:t>g</w:t><w:noBreakHyphen/><w:tab/><w:t>h i</w:t></w:r>',
      ) + paragraph(run('j k')),
    ),
  ));

test.skipIf(lacks('soffice'))(
  'LibreOffice opens the output and shows the replacements',
  async () => {
    const { bytes } = await hide('a.docx', SAMPLE, ['Maria Keller', 'Keller'], '<N> & "M"');
    const [document] = convertWithLibreOffice([scratchFile('a.docx', bytes)], 'fodt');
    const text = document!.replace(/<[^>]*>/g, '');
    for (const start of ['I met', 'cell', 'boxed', 'about']) {
      expect(text).toContain(`${start} &lt;N&gt; &amp; &quot;M&quot;`);
    }
  },
);

/** A zip file whose directory says that its one part has this size. */
function announcing(size: number) {
  const bytes = zipSync({ 'word/document.xml': new Uint8Array(20_000_000) }, { level: 1 });
  const directory = Buffer.from(bytes).lastIndexOf('PK\x01\x02');
  new DataView(bytes.buffer).setUint32(directory + 24, size, true);
  return bytes;
}

test.each([
  ['cut short', SAMPLE.slice(0, 2000), /^a\.docx: The file is damaged or incomplete/],
  ['empty', '', /damaged or incomplete/],
  ['another zip', zipSync({ 'a.txt': new Uint8Array(1) }), /not a Word or Excel document/],
  ['too large unpacked', announcing(2 ** 31), /Unpacked it has 2048 MiB, and the limit is/],
  ['lying about its size', announcing(100), /damaged/],
  ['with bad XML', docx('<w:p>'), /In word\/document\.xml: The XML is damaged/],
  ['with imported text', docx('', [['aFChunk', 'a.mht', 'Keller']]), /imported file/],
])('a file that is %s is refused', async (_, source, message) => {
  await expect(read('a.docx', source)).rejects.toThrow(message);
});
