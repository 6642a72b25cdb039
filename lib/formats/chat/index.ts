import { InputError } from '@/lib/model/errors';
import type { MediaLink, TierRole } from '@/lib/model/segment';
import { defineFormat, textParser } from '../patch/define';
import { fieldOf, Fields, type Field } from '../patch/fields';
import { trimmed } from '../patch/pieces';
import { wordTimesOf } from '../tiers/word-times';
import { entriesOf, withoutBullets } from './entries';
import { addCode, addHeader } from './headers';

const ROLES: [RegExp, TierRole][] = [
  [/^x?(?:u?mor|trn|pos|lem)$/, 'lemma'],
  [/^x?(?:wor|ort|flo|alt|rom)$/, 'word'],
  [/^x?(?:pho|mod|syl|phosyl|modsyl|phoaln)$/, 'sound'],
  [/^x?(?:gls|sin)$/, 'gloss'],
  [/^x?(?:eng|tra)$/, 'translation'],
  [/^x?(?:u?gra|grt|cod|spa|tim)$/, 'tag'],
  [/^x?(?:com|act|add|exp|err|fac|gpx|int|par|sit|def)$/, 'note'],
];

/** The `%wor` tier says when each word of the utterance is spoken. */
function timeWords(utterance: Field, { text, words = [] }: Field): void {
  const parts = words.map(({ start, end, time }) => {
    return { ...fieldOf('%wor', [], { time }), text: text.slice(start, end) };
  });
  utterance.words = wordTimesOf(utterance, parts) ?? utterance.words;
}

export const format = defineFormat(
  'chat',
  textParser((source) => {
    const entries = entriesOf(source);
    if (!entries.some(({ sign }) => sign === '*' || sign === '@')) {
      throw new InputError('No line begins with @ or *, so it is not a CHAT transcript.');
    }
    const fields = new Fields();
    const media: MediaLink[] = [];
    let utterance: Field | undefined;
    for (const entry of entries) {
      const { sign, label, value } = entry;
      if (sign === '@' || !sign) {
        media.push(...addHeader(fields, entry));
        continue;
      }
      const { pieces, words, time } = withoutBullets(fields, value);
      if (sign === '*') {
        const speaker = addCode(fields, trimmed([label])).text;
        utterance = fields.add(fieldOf('Speech', pieces, { speaker, time, words }));
        continue;
      }
      const role = ROLES.find(([pattern]) => pattern.test(label.text))?.[1];
      if (!role) fields.hide('Tier name', [label]);
      const options = { role, parent: utterance, speaker: utterance?.speaker, words };
      const field = fieldOf(`%${label.text}`, pieces, {
        ...options,
        time: time ?? utterance?.time,
      });
      fields.add(field);
      if (utterance && label.text.endsWith('wor')) timeWords(utterance, field);
    }
    return { fields, media };
  }),
);
