import { testPatterns } from '@/testing/patterns';

testPatterns(
  'fr',
  `
    Le {date 1er août 1998}, le {date quatorze mars} et en {date mille neuf cent quatre-vingt-dix-huit}.
    Le {date 3 fe\u0301vrier}, j’ai {age trente-quatre ans}, depuis deux ans.
    Au {contact 12 bis, rue de la Paix} chez Mme {person Petit}.
    Ma {family sœur} est {occupation infirmière} et a un {health cancer du sein}.`,
);
