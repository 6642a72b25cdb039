// What other programs can import. Each file here is an entry of `exports` in package.json.
export * from './agreement';
export * from './detection';
export * from './formats';
export * from './hum';
export * from './schemes';
export { InputError } from '@/lib/model/errors';
