export const SPEAKERS = {
  Interviewer: { voice: 'en-gb+m3', pitch: 42 },
  Interviewee: { voice: 'en-gb-x-rp+f3', pitch: 52 },
};

export type Speaker = keyof typeof SPEAKERS;

export interface Line {
  speaker: Speaker;
  text: string;
  /** What the voice is given, where it would misread `text`. */
  spoken?: string;
  showsNameCard?: true;
}

export const NAME_CARD = { name: 'Margaret Ashdown', caption: 'Baker, Whitby' };

/** Nobody here exists. The phone number and the domain are reserved for fiction and examples. */
export const LINES: Line[] = [
  { speaker: 'Interviewer', text: 'This interview is fiction, and everyone in it is invented.' },
  { speaker: 'Interviewer', text: 'Could you tell me who you are?' },
  {
    speaker: 'Interviewee',
    text: 'My name is Margaret Ashdown, and I run a small bakery in Whitby.',
    showsNameCard: true,
  },
  { speaker: 'Interviewer', text: 'Have you always lived by the sea, Margaret?' },
  { speaker: 'Interviewee', text: 'No, I grew up in Leeds, above my mother’s shop.' },
  {
    speaker: 'Interviewee',
    text: 'We moved on 14 March 1998, in the pouring rain.',
    spoken: 'We moved on the fourteenth of March, nineteen ninety-eight, in the pouring rain.',
  },
  { speaker: 'Interviewer', text: 'Did you know anybody there?' },
  { speaker: 'Interviewee', text: 'Only Thomas Holloway, who sold us the oven.' },
  { speaker: 'Interviewee', text: 'Thomas still comes in every morning, and never pays.' },
  { speaker: 'Interviewer', text: 'Who will take over when you stop?' },
  { speaker: 'Interviewee', text: 'My niece Clara, I hope, if she ever comes back from Glasgow.' },
  { speaker: 'Interviewer', text: 'And how can we reach you?' },
  {
    speaker: 'Interviewee',
    text: 'Ring 07700 900461, or write to margaret@example.org.',
    spoken: 'Ring oh 7 7 oh oh, 9 oh oh, 4 6 1, or write to margaret at example dot org.',
  },
  { speaker: 'Interviewer', text: 'Thank you, Mrs Ashdown.' },
];
