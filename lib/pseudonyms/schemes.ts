import { parseScheme, type Scheme, type SchemeRule, type StrategyId } from '@/lib/model/scheme';

export const DEFAULT_SCHEME = parseScheme({
  name: 'numbered',
  description:
    'Name#1, Place#1: the same number for an entity on every tier and in every document.',
  otherwise: {
    strategy: 'numbered',
    rationale: 'Hide whatever could point to a person. The number lets readers follow who is who.',
  },
});

const rule = (strategy: StrategyId, rationale: string): SchemeRule => ({ strategy, rationale });

const LETTERS = parseScheme({
  name: 'letters',
  description: 'As courts do: A and B for persons, place A and company A for the rest.',
  categories: {
    person: rule(
      'letter',
      'Hide the parties, witnesses and other private persons. The letter keeps their roles apart.',
    ),
    place: rule('letter', 'A home town or an address narrows a party down to a few people.'),
    organisation: rule('letter', 'An employer or a small firm leads to the people behind it.'),
    date: rule(
      'letter',
      'Hide dates of birth and of private events. Keep those that the reasoning depends on.',
    ),
    occupation: rule('kept', 'The facts of a case often turn on a job. Hide a rare one by hand.'),
    family: rule('kept', 'Readers need to know how the persons are related.'),
  },
  otherwise: rule('letter', 'Hide whatever would let a reader look a party up.'),
});

const INTERVIEW = parseScheme({
  name: 'interview',
  description: 'Other names and broader words, so that an interview still reads as one.',
  categories: {
    person: rule(
      'invented',
      'Another name of the same language and gender keeps the story readable. Hide nicknames too.',
    ),
    place: rule(
      'generalised',
      'Size and position say what a place means for the story, and fit many places.',
    ),
    organisation: rule(
      'generalised',
      'Colleagues and classmates would recognise the speaker by an employer or a school.',
    ),
    date: rule('generalised', 'Exact years of a move or a degree can be matched with a CV.'),
    age: rule('generalised', 'An exact age and the date of the interview give the year of birth.'),
    family: rule(
      'generalised',
      'The make-up of a family is telling, and the relatives did not agree to take part.',
    ),
    health: rule(
      'generalised',
      'Health is sensitive in itself. Paraphrase it if the study needs it.',
    ),
    occupation: rule(
      'kept',
      'Job titles matter for the analysis. Paraphrase one that few people hold.',
    ),
  },
  otherwise: rule(
    'numbered',
    'Numbers and addresses lead straight to a person, and tell no story.',
  ),
  keepCountries: true,
  keepNationalities: true,
});

const CORPUS = parseScheme({
  name: 'corpus',
  description: 'Placeholders with the word’s tags, so that searches for grammar still find them.',
  categories: {
    person: rule('placeholder', 'In a small community, even a first name points to one person.'),
    place: rule(
      'placeholder',
      'A village has few speakers. Large places stay, as do those on the list of names to keep.',
    ),
    date: rule('placeholder', 'All years and dates go: any of them may be a date of birth.'),
    occupation: rule('kept', 'Words for jobs are part of the language that the corpus documents.'),
    family: rule('kept', 'Words for kin are part of the language that the corpus documents.'),
  },
  otherwise: rule('placeholder', 'The word goes, and its meaning and grammar stay as tags.'),
  keepPlacesAbove: 100_000,
});

/** The schemes that Sotto ships. */
export const SCHEMES: readonly Scheme[] = [DEFAULT_SCHEME, LETTERS, INTERVIEW, CORPUS];

/** What each strategy does, for the scheme's editor. */
export const STRATEGY_LABELS: Record<StrategyId, string> = {
  numbered: 'A number: Name#1',
  letter: 'A letter: A, place B',
  invented: 'Another name: Mary',
  generalised: 'A description: early 2000s',
  placeholder: 'A placeholder with the word’s tags',
  deleted: 'Deleted',
  kept: 'Kept, and not proposed',
};
