// Machine-translated from the English page.
import type { ReviewWords } from '../review-words';

export const reviewWords: ReviewWords = {
  language: 'Deutsch',
  chooseLanguage: 'Sprache',
  hello: 'Guten Tag, {name}',
  intro:
    'Dieses Material soll veröffentlicht werden. Namen wurden ersetzt. Bitte lesen, hören und sehen Sie es sich an. Wenn etwas nicht veröffentlicht werden soll, tippen Sie darauf.',
  open: 'Alle werden es herunterladen können.',
  academic: 'Angemeldete Forschende werden es herunterladen können.',
  request: 'Nur wer darum bittet und die Erlaubnis erhält, wird es herunterladen können.',
  nothing:
    'Im Moment gibt es nichts zu prüfen. Bewahren Sie den Link auf: Die nächste Fassung erscheint hier.',
  loading: 'Wird geladen…',
  spent: 'Dieser Link gilt nicht mehr. Bitte fragen Sie nach einem neuen.',
  outdated: 'Diese Fassung steht nicht mehr zur Prüfung. Bitte laden Sie die Seite neu.',
  failed: 'Das hat nicht geklappt. Prüfen Sie Ihre Verbindung und versuchen Sie es noch einmal.',
  unplayable: 'Dieses Gerät kann die Aufnahme nicht abspielen. Bitte versuchen Sie ein anderes.',
  changed: 'Geändert',
  onlyChanges: 'Nur Änderungen seit der letzten Fassung zeigen ({count})',
  hidden: 'Weiterer Text in der Datei',
  listen: 'Abspielen',
  mark: 'Nicht veröffentlichen',
  markFrom: 'Ab hier nicht veröffentlichen…',
  markTo: '…bis hier',
  playOn: 'Markierung ab {time}. Spielen Sie bis zum Ende der Stelle weiter.',
  why: 'Warum? Sie können das leer lassen.',
  cancel: 'Abbrechen',
  unmark: 'Markierung entfernen',
  waived: 'Der automatischen Prüfung ist Folgendes aufgefallen. Das Team hat es so belassen:',
  text: 'Im Text',
  audio: 'Im Ton',
  video: 'Im Bild',
  process: 'In der Vorbereitung',
  question: 'Darf das veröffentlicht werden?',
  message: 'Eine Nachricht an das Team, wenn Sie möchten',
  approve: 'Ja, ich stimme zu',
  change: 'Nein, ich bitte um Änderungen',
  approved:
    'Danke. Sie haben dieser Fassung zugestimmt. Bis zur Veröffentlichung können Sie Ihre Antwort ändern.',
  objected:
    'Sie haben um Änderungen gebeten. Diese Fassung wird nicht veröffentlicht. Für die nächste gilt derselbe Link.',
  marked: 'Um zuzustimmen, entfernen Sie zuerst Ihre Markierungen.',
};
