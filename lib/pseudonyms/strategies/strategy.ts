import type { Language } from '@/lib/languages';
import type { AgreeingWords, Phrase, Slot } from '@/lib/languages/grammar';
import type { LoadAsset } from '@/lib/model/assets';
import type { ResolvedEntity } from '@/lib/model/entity';
import type { TextRange } from '@/lib/model/mention';
import type { Content, Segment } from '@/lib/model/segment';
import type { Label } from '../labels';

interface StrategySettings {
  /** A language tag. */
  tag: string;
  language: Language;
  seed: string;
  loadAsset: LoadAsset;
}

/** A hidden mention, with all that a strategy may go by. */
export interface HiddenMention {
  content: Content;
  segment: Segment;
  range: TextRange;
  slot: Slot;
  entity: ResolvedEntity;
  label: Label;
  /** Whether it stands outside any sentence: in an id, a file name, a lemma or a gloss. */
  isPlain: boolean;
  /** Whether a folded word occurs in the project. */
  occurs(word: string): boolean;
  /** The names of the places that the project hides. */
  hiddenPlaces: readonly string[];
}

export interface Choice {
  phrase: Phrase;
  /** Set where it says the same in broader words. */
  isReformulated?: boolean;
  doubt?: string;
  /** Words beside the mention that make no sense with this phrase, as “years old”. */
  lead?: AgreeingWords;
  trail?: AgreeingWords;
}

/** Without an answer, the mention gets its number. */
export type Strategy = (mention: HiddenMention) => Choice | undefined;

/** Loads what the strategy needs. */
export type StrategyFactory = (settings: StrategySettings) => Strategy | Promise<Strategy>;
