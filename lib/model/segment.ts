import type { Category } from './category';
import type { Range } from './range';

/** A range of a segment's text, with the time at which it is spoken. */
export interface TimedWord extends Range {
  time: Range;
}

/** What a tier holds, where that is not running speech. It decides what is hidden with a word. */
export type TierRole =
  'word' | 'lemma' | 'morpheme' | 'gloss' | 'sound' | 'mouthing' | 'translation' | 'tag' | 'note';

/** A range that the file's own markup gives a category. */
export interface MarkedRange extends Range {
  category: Category;
}

/** A piece of a document's text. */
export interface Segment {
  /** The same each time that the same bytes are read. Made from position, never from content. */
  id: string;
  text: string;
  /** The tier's name or, for hidden text, what it is ("Tier name", "Comment"). */
  tier: string;
  /** Hidden text is a `tag` where it is a technical label, in which only known names are hidden. */
  role?: TierRole;
  /** As the source spells it. Like `tier`, it may hold a name, and is for display only. */
  speaker?: string;
  /** Seconds on the document's timeline. */
  time?: Range;
  words?: TimedWord[];
  /** The segment that this one depends on: a word's utterance, a lemma's word. */
  parentId?: string;
  /** The part of the parent's text that this spells out, where the file says so. */
  parentRange?: Range;
  /** Set on a person's correction, which is no part of the source: the words that it replaces. */
  corrects?: Range & { segmentId: string };
  /** Set for text that a reader of the file does not see: a tier's name, a link's target. */
  hidden?: true;
  /** Set where the format itself says what the whole text is, as for an author's name. */
  holds?: Category;
  /** The same for parts of the text: a TEI `persName`, the user's name in a path. */
  marked?: MarkedRange[];
}

/** A recording that the source file refers to. */
export interface MediaLink {
  fileName: string;
  /** Seconds into the recording at which the document's time 0 lies. */
  offset: number;
}

/** What a reader finds in a source file. */
export interface Content {
  /** The id of the format that read it. */
  format: string;
  /** Visible text in reading order (by time where there are times), then hidden text. */
  segments: Segment[];
  media: MediaLink[];
  /** What the user should know, such as pictures that cannot be checked. */
  notices: string[];
}
