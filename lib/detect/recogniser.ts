import type { LoadAsset } from '@/lib/model/assets';
import type { ListedName, Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import type { Eagerness } from './eagerness';
import type { Analysis } from './grammar/lexicon';
import type { Pack } from './grammar/pack';
import type { SignConventions } from './sign-conventions';

export interface DetectSettings {
  /** A language tag such as `en` or `kpv`. */
  language: string;
  /** The team's own list, which always matches. */
  names: readonly ListedName[];
  eagerness?: Eagerness;
  /** The name of an installed model, to use in place of Sotto's own. */
  model?: string;
  /** The project's Constraint Grammar, in place of the one that Sotto has for the language. */
  pack?: Pack;
  /** A morphological analyser's answers for the document's words, for that grammar. */
  analyses?: [form: string, analyses: Analysis[]][];
  /** Why there are no `analyses`, though an analyser is set up. */
  analyserError?: string;
  signs?: SignConventions;
  /** Words that the team lists as no names. */
  dismissed?: readonly string[];
}

/** One recogniser's vote on a range. Its score says how sure the recogniser is. */
export interface RecogniserFinding extends Omit<Proposal, 'recognisers'> {
  /**
   * Makes it a vote against every finding that lies within the range, of any category. Each
   * loses this share of its score. A longer name that only contains the range is not affected.
   */
  against?: true;
  /** Proposed whatever votes against it. */
  certain?: true;
  /** Means something only as a whole, like a date, so what is found inside does not split it. */
  whole?: true;
  /** Keeps its own edges inside a longer name, because a replacement is tied to these words. */
  exact?: true;
}

/** One way of finding mentions. */
export interface Recogniser {
  id: string;
  /** From 0 to 1, and 1 if left out. Its scores are multiplied by this in the vote. */
  weight?: number;
  /** Takes the place of `weight` while a model is at work. */
  weightBesideModel?: number;
  /** What the user should know about it. */
  notices?: string[];
  /**
   * Set by a slow recogniser that can take a document a piece at a time, the visible piece first.
   * Any other is called once, with the whole document.
   */
  piecewise?: true;
  /** Findings may overlap, and come in any order. Tiers of tags are in `document` too. */
  recognise(
    segments: readonly Segment[],
    document: readonly Segment[],
  ): RecogniserFinding[] | Promise<RecogniserFinding[]>;
  /** A second round, for a recogniser that builds on what the first vote proposed. */
  followUp?(proposals: readonly Proposal[], document: readonly Segment[]): RecogniserFinding[];
}

/**
 * Makes a recogniser, or declines with `undefined`. If it throws, the user is told the message
 * and the other recognisers still work.
 */
export type RecogniserFactory = (
  settings: DetectSettings,
  loadAsset: LoadAsset,
) => Recogniser | undefined | Promise<Recogniser | undefined>;
