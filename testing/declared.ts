import { expect } from 'vitest';
import { ROUTES } from '@/lib/server/app/routes';

/** Holds a successful answer against what its route declares, and gives its JSON. */
export async function asDeclared(route: string, response: Response) {
  const declared = ROUTES.find(({ method, path }) => `${method} ${path}` === route).response;
  const type = response.headers.get('Content-Type')?.split(';')[0];
  const text = await response.text();
  expect(response.status, text).toBe(declared ? (declared.status ?? 200) : 204);
  if (!declared?.json && !declared?.files) return void expect(text).toBe('');
  if (type !== 'application/json') {
    const fits = (each) => [type, type.replace(/\/.*/, '/*')].includes(each);
    return void expect(declared.files?.some(fits), type).toBe(true);
  }
  // Parsing drops what is not declared, so such a field makes the two differ.
  const body = JSON.parse(text);
  expect(declared.json.parse(body)).toEqual(body);
  return body;
}
