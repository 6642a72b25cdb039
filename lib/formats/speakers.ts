import { fold } from '@/lib/text/words';

/** Words that stand for a speaker, an author or an account without naming anyone. */
const ROLE_WORDS = new Set(
  `speaker spk spkr sp signer person participant part subject subj informant consultant voice
  interviewer interviewee int iv ip respondent resp researcher investigator inv moderator
  facilitator question answer narrator host guest audience all both other male female man woman
  child chi target mother mot father fat adult parent teacher student doctor patient nurse
  therapist client caller agent operator customer judge witness counsel court the defendant
  plaintiff prosecutor clerk chair mr mrs ms unknown unidentified unspecified anonymous anon none
  default name author editor reviewer annotator transcriber user owner admin administrator shared
  public microsoft office windows python docx openpyxl pympi dipl norm
  sprecher sprecherin interviewerin befragte befragter teilnehmer teilnehmerin frage antwort autor
  benutzer unbekannt locuteur locutrice enquêteur enquêtrice enquêté enquêtée intervieweur réponse
  auteur utilisateur puhuja haastattelija haastateltava kysymys vastaus tutkija käyttäjä
  интервьюер респондент информант собиратель говорящий спикер вопрос ответ автор пользователь`.split(
    /\s+/,
  ),
);

/** Whether a label is a role or a code (“Interviewer”, “SPEAKER_01”, “B2”) and no one's name. */
export function isAnonymous(label: string): boolean {
  const words = fold(label).match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  const others = words.filter((word) => !ROLE_WORDS.has(word));
  // A single Latin or Cyrillic letter is a code. Two may be initials, and one Chinese character may
  // be a name.
  return others.length === 0 || (others.length === 1 && /^[a-zа-я]$/.test(others[0]!));
}
