import { InputError } from '@/lib/model/errors';
import { LANGUAGE_TAG } from '@/lib/model/language';

export function checkLanguage(tag: string): void {
  if (!LANGUAGE_TAG.test(tag))
    throw new InputError(`“${tag}” is not a language tag. Give --lang as en, de, fi and so on.`);
}
