import { testPatterns } from '@/testing/patterns';

testPatterns(
  'de',
  `
    Am {date 14. März 1998}, am {date dritten Mai}, im {date Juni} und {date neunzehnhundertachtundneunzig}.
    Sie ist {age 34 Jahre alt}, der {age 25jährige} kam mit {age zwölf Jahren}.
    In der {contact Gartenstraße 12a, 10115 Berlin} bei Herrn {person Koch}.
    Meine {family Schwester} arbeitet als {occupation Lehrerin} und hat {health Brustkrebs}.`,
);
