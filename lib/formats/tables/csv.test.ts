import { expect, test } from 'vitest';
import { expectRoundTrips, held, hide, read, visibleTexts } from '@/testing/formats/helpers';

test.each([
  'id,name,remark\n1,Ida Roth,"tall, ""kind"""\n',
  'id;name;remark\r\n1;Ida Roth;tall, "kind"\r\n',
  'sep=;\nid;name;remark\n\n;;\n1;"Ida Roth";"tall, ""kind"""',
  'id\tname\tremark\r1\tIda Roth\ttall, "kind"\r',
  '\ufeffOur people, 2019;;\n\nid;name;remark\n1;Ida Roth;tall, "kind"\n',
])('%j is read as the same table', async (source) => {
  const content = await read('a.CSV', source);
  expect(visibleTexts(content).slice(-6)).toEqual([
    'id',
    'name',
    'remark',
    '1',
    'Ida Roth',
    'tall, "kind"',
  ]);
  expect(held(content)).toEqual(['Ida Roth']);
  expect((await hide('a.csv', source, ['Ida Roth'])).text).toBe(
    source.replace('Ida Roth', 'Name#1'),
  );
});

test('a replacement never becomes a formula, and a dash that was there stays', async () => {
  const source = 'a,b,c\nIda,"Ida said",- Ida\n';
  expect((await hide('a.csv', source, ['Ida'], '=A1')).text).toBe(
    `a,b,c\n'=A1,"'=A1 said",'- =A1\n`,
  );
  expect((await hide('a.csv', source, ['Ida'])).text).toContain(',- Name#1');
});

test('a listed person is hidden where the name is spread over columns', async () => {
  const { text } = await hide('a.csv', 'Surname,First name\nRoth,Ida\nLind,Vera\n', ['Ida Roth']);
  expect(text).toBe('Surname,First name\nName#1,Name#1\nLind,Vera\n');
});

test('any mentions are replaced, and nothing else', () =>
  expectRoundTrips('a.csv', 'a b,c,d\r\n"e ""f""\r\ng",,h i\r\nj,k l m,n\r\n'));

test('a quote that is never closed is refused with its line', async () => {
  await expect(read('a.csv', 'a,b\nc,d\n"e,f\n')).rejects.toThrow(/line 3 is never closed/);
});
