import type { ReviewWords } from '../review-words';

export const reviewWords: ReviewWords = {
  language: 'English',
  chooseLanguage: 'Language',
  hello: 'Hello, {name}',
  intro:
    'This material is about to be published. Names have been replaced. Please read, listen and watch. If something should not be published, tap it.',
  open: 'Anyone will be able to download it.',
  academic: 'Researchers who sign in will be able to download it.',
  request: 'Only people whose request is granted will be able to download it.',
  nothing:
    'There is nothing to review at the moment. Keep this link: the next version will appear here.',
  loading: 'Loading…',
  spent: 'This link no longer works. Please ask for a new one.',
  outdated: 'This version is no longer open for review. Please reload the page.',
  failed: 'That did not work. Check your connection and try again.',
  unplayable: 'This device cannot play this recording. Please try another.',
  changed: 'Changed',
  onlyChanges: 'Show only what has changed since the last version ({count})',
  hidden: 'Other text in the file',
  listen: 'Play',
  mark: 'Do not publish',
  markFrom: 'Do not publish from here…',
  markTo: '…up to here',
  playOn: 'Marking from {time}. Play on to the end of that part.',
  why: 'Why? You can leave this empty.',
  cancel: 'Cancel',
  unmark: 'Remove my mark',
  waived: 'The automatic check noticed these things. The team chose to leave them:',
  text: 'In the text',
  audio: 'In the sound',
  video: 'In the picture',
  process: 'In the preparation',
  question: 'May this be published?',
  message: 'A message to the team, if you like',
  approve: 'Yes, I approve',
  change: 'No, I ask for changes',
  approved:
    'Thank you. You have approved this version. You can change your answer until it is published.',
  objected:
    'You have asked for changes. This version will not be published. Use the same link for the next one.',
  marked: 'To approve, first remove your marks.',
};
