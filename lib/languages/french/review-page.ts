// Machine-translated from the English page.
import type { ReviewWords } from '../review-words';

export const reviewWords: ReviewWords = {
  language: 'Français',
  chooseLanguage: 'Langue',
  hello: 'Bonjour, {name}',
  intro:
    'Ces documents vont être publiés. Les noms ont été remplacés. Merci de les lire, de les écouter et de les regarder. Si un passage ne doit pas être publié, touchez-le.',
  open: 'Tout le monde pourra les télécharger.',
  academic: 'Les chercheurs connectés pourront les télécharger.',
  request: 'Seules les personnes dont la demande est acceptée pourront les télécharger.',
  nothing:
    'Il n’y a rien à vérifier pour le moment. Gardez ce lien : la prochaine version apparaîtra ici.',
  loading: 'Chargement…',
  spent: 'Ce lien ne fonctionne plus. Merci d’en demander un nouveau.',
  outdated: 'Cette version n’est plus à vérifier. Merci de recharger la page.',
  failed: 'Cela n’a pas fonctionné. Vérifiez votre connexion et réessayez.',
  unplayable: 'Cet appareil ne peut pas lire l’enregistrement. Essayez-en un autre.',
  changed: 'Modifié',
  onlyChanges: 'Afficher seulement ce qui a changé depuis la dernière version ({count})',
  hidden: 'Autre texte dans le fichier',
  listen: 'Écouter',
  mark: 'Ne pas publier',
  markFrom: 'Ne pas publier à partir d’ici…',
  markTo: '…jusqu’ici',
  playOn: 'Marquage à partir de {time}. Continuez jusqu’à la fin du passage.',
  why: 'Pourquoi ? Vous pouvez laisser ce champ vide.',
  cancel: 'Annuler',
  unmark: 'Retirer ma marque',
  waived: 'La vérification automatique a relevé ces points. L’équipe a choisi de les laisser :',
  text: 'Dans le texte',
  audio: 'Dans le son',
  video: 'Dans l’image',
  process: 'Dans la préparation',
  question: 'Peut-on publier ces documents ?',
  message: 'Un message pour l’équipe, si vous le souhaitez',
  approve: 'Oui, je donne mon accord',
  change: 'Non, je demande des modifications',
  approved:
    'Merci. Vous avez approuvé cette version. Vous pouvez changer d’avis jusqu’à sa publication.',
  objected:
    'Vous avez demandé des modifications. Cette version ne sera pas publiée. Le même lien servira pour la suivante.',
  marked: 'Pour donner votre accord, retirez d’abord vos marques.',
};
