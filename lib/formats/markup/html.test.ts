import { expect, test } from 'vitest';
import { expectRoundTrips, held, hide, read, visibleTexts } from '@/testing/formats/helpers';
import { codecNamed } from '../encoding/codecs';

const SAMPLE = `<!DOCTYPE html><html><head><title>J&uuml;rgen</title>
<meta name="author" content="Vera Lind"><meta name=keywords content=Jürgen>
<style>.jürgen::after { content: "Jürgen"; color: black } /* Jürgen */</style>
<script>if (1 < 2) greet("J\\u00fcrgen\\nMaas")</script></head>
<body><!-- J&uuml;rgen --><h1 class="big jürgen" id=Jürgen>We met <b>J&#252;r</b>&shy;gen
    <i>Maas</i><sup>1</sup></h1>
<p title="a" title="Jürgen">one<br>two <a href="#J%C3%BCrgen">up</a> <a href="/x?n=J%C3%BCrgen+Maas&copy=1">out</a>
<img alt='Jürgen' src="data:image/png;base64,AAAA"></p x="Jürgen"><td>AT&T <Jürgen Maas></td>
<textarea><b>Jürgen</textarea><body data-who="Jürgen">`;

test('text runs on through inline tags, and stops at blocks', async () => {
  const content = await read('a.html', SAMPLE);
  expect(visibleTexts(content)).toEqual([
    'We met Jürgen Maas 1',
    'one two up out',
    'AT&T',
    '<b>Jürgen',
  ]);
  expect(held(content)).toEqual(['Vera Lind']);
  expect(content.notices.join()).toContain('1 embedded picture');
});

test('a name is left nowhere, not even where a browser would ignore it', async () => {
  const { text } = await hide('a.html', SAMPLE, ['Jürgen Maas', 'Jürgen', 'Black']);
  expect(text).not.toMatch(/gen\b|maas/i);
  expect(text).toContain('We met <b>Name#1</b><i></i><sup>1</sup>');
  expect(text).toMatch(
    /\.Name_1::after .* color: black[^]*class="big Name_1" id=(\w+)>[^]*href="#\1"/,
  );
});

test('a replacement cannot break out of a comment, a script or an attribute', async () => {
  const { bytes, text } = await hide('a.html', SAMPLE, ['Jürgen'], `"'--></script></style><x y>`);
  expect(text).not.toContain('<x');
  expect(visibleTexts(await read('a.html', bytes))).toHaveLength(4);
});

test('a declared code page is used, with references for what it lacks', async () => {
  const { encode } = codecNamed('windows-1250')!;
  const { bytes } = await hide(
    'a.htm',
    encode('<meta charset=windows-1250>Michał, Łódź'),
    ['Michał'],
    'Я',
  );
  expect(bytes).toEqual(encode('<meta charset=windows-1250>&#1071;, Łódź'));
});

test('any mentions are replaced, and nothing else', () =>
  expectRoundTrips(
    'a.html',
    '<p>a <b>b&amp;c d</b> e&nbsp;f\r\n  g</p><ul><li>h <a href="x">i j</a></ul>',
  ));
