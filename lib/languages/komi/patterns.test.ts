import { testPatterns } from '@/testing/patterns';

testPatterns('kpv', `Ме чужи {date 14 марта 1998 года}.`);
