import { testPatterns } from '@/testing/patterns';

testPatterns(
  'en',
  `
    Born on {date 14 March 1998}, {date March 14th, 1998} or the {date fourteenth of March nineteen ninety-eight}.
    in {date nineteen eighty four} and in {date two thousand and five}, last {date june}
    You may march on, and the first may fall.
    She is {age 34 years old}, a {age five-year-old}, aged {age 71}, in her {age early forties}.
    when i was {age twenty three} i was two miles off and i was one of them
    At {contact 12 Baker Street}, {contact NW1 6XE}.
    ring {contact oh seven seven oh oh nine oh oh} or {contact anna at example dot org}
    My {family older sister} works as a {occupation nurse} and has {health breast cancer}.
    He worked at {organisation Brindle Foods} with Dr {person J. Okoro}.`,
);
