import { z } from 'zod';
import { fold } from '@/lib/text/words';

/** Lists of whole glosses or tier names, in any case. `*` stands for anything. */
export const signConventionsSchema = z.object({
  nameSigns: z.array(z.string()),
  fingerspelling: z.array(z.string()),
  /** Ordinary signs that also serve as someone's name. */
  namingSigns: z.array(z.string()),
  /** Tiers whose names do not say what they are. */
  mouthingTiers: z.array(z.string()),
  translationTiers: z.array(z.string()),
});

export type SignConventions = z.infer<typeof signConventionsSchema>;

export const DEFAULT_SIGN_CONVENTIONS: SignConventions = {
  nameSigns: ['$NAME*', 'ns:*', 'ns(*', 'sn:*', 'sn(*'],
  fingerspelling: ['$ALPHA*', 'fs:*', 'fs(*', 'fs-*'],
  namingSigns: [],
  mouthingTiers: [],
  translationTiers: [],
};

/** Tests a gloss or a tier’s name against one of these lists. */
export function matcherFor(patterns: readonly string[]): (text: string) => boolean {
  const sources = patterns.map((pattern) =>
    fold(pattern)
      .replace(/[$()+.?[\\\]^{|}]/g, '\\$&')
      .replace(/\*+/g, '.*'),
  );
  const pattern = new RegExp(`^(?:${sources.join('|')})$`, 'su');
  return (text) => patterns.length > 0 && pattern.test(fold(text));
}
