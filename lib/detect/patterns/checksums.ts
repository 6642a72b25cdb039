const FINNISH_CHECK_LETTERS = '0123456789ABCDEFHJKLMNPRSTUVWXY';
const BUSINESS_ID_WEIGHTS = [7, 9, 10, 5, 8, 4, 2];

/** ISO 13616: the number that the rearranged characters spell leaves 1 when divided by 97. */
export function isValidIban(text: string): boolean {
  const iban = text.replace(/\s/g, '');
  const digits = Array.from(iban.slice(4) + iban.slice(0, 4), (each) => parseInt(each, 36));
  return BigInt(digits.join('')) % 97n === 1n;
}

export function isValidFinnishPersonalId(id: string): boolean {
  const number = Number(id.slice(0, 6) + id.slice(7, 10));
  return FINNISH_CHECK_LETTERS[number % FINNISH_CHECK_LETTERS.length] === id[10]?.toUpperCase();
}

export function isValidFinnishBusinessId(id: string): boolean {
  const sum = BUSINESS_ID_WEIGHTS.reduce((total, weight, at) => total + weight * Number(id[at]), 0);
  return (11 - (sum % 11)) % 11 === Number(id.at(-1));
}

/** Luhn's check, which payment cards have. */
export function isValidCardNumber(text: string): boolean {
  const digits = Array.from(text.replace(/\D/g, ''), Number).reverse();
  const sum = digits.reduce(
    (total, digit, at) => total + (at % 2 ? ((2 * digit) % 10) + Number(digit > 4) : digit),
    0,
  );
  return sum % 10 === 0;
}
