import { testPatterns } from '@/testing/patterns';

testPatterns(
  'es',
  `
    Nació el {date 14 de marzo de 1998}, el {date primero de mayo} o en {date mil novecientos ochenta y cuatro}.
    Del {date 3 al 5 de julio}, en {date abril}, con Julio y Abril, por dos mil quinientos euros.
    Tiene {age 34 años}, a los {age veintidós años}, un niño de {age ocho años}, y cumplió tres años de prisión.
    En la {contact calle de Alcalá 45, 3.º B}, con la Sra. {person Núñez Prado} y don {person J. Ibarra}.
    Llama al {contact 612 345 678} o escribe a {contact ana punto gil arroba ejemplo punto es}.
    Con {identifier 12345678Z}, {identifier X-1234567-L}, {identifier 12.345.678-5} y el pasaporte {identifier AB123456}.
    Mi {family hermana mayor} es {occupation enfermera} y tuvo {health cáncer de mama}.
    me llamo {person lucía} y estudié en el {organisation Colegio San Luis}`,
);
