import type { Tally } from "@assayql/core";
import { hasWord, namesIdentifier } from "./names.js";
import { countOfForm } from "./text-forms.js";

const namesSecret = hasWord(
  "ssn",
  "social_security",
  "passport",
  "national_id",
  "tax_id",
  "iban",
  "password",
  "passwd",
  "secret",
  "api_key",
  "(card|cc|account|phone|mobile)_?(number|num|no)",
);

const namesPerson = hasWord(
  "(first|last|middle|full|given|family|maiden|sur|user|customer|contact|patient|employee)_?name",
  "e_?mail",
  "phone|telephone|mobile|fax|msisdn",
  "address|street",
  "dob|birth|birthday|birthdate",
  "credit_?card|token",
);

/** `email_status` and `has_phone` are about the thing, and do not hold it. */
const namesFactAbout = hasWord("is", "has", "type", "status", "count", "verified", "country", "year", "source");

function passesLuhn(digits: string): boolean {
  const doubled = [...digits].reverse().map((digit, place) => Number(digit) * (place % 2 === 1 ? 2 : 1));
  return doubled.reduce((sum, each) => sum + (each > 9 ? each - 9 : each), 0) % 10 === 0;
}

/** A file's card numbers are read as integers. One number in ten passes by chance, so most must. */
function holdsCardNumbers({ top }: Tally): boolean {
  const cards = top
    .map(({ value }) => String(value))
    .filter((text) => /^[2-6]\d{12,18}$/.test(text) && passesLuhn(text));
  return cards.length * 2 > top.length;
}

/** One personal value makes the column personal, since it could be the one that is shown. */
export function isPersonal(name: string, values: Tally | undefined, forms: Tally | undefined): boolean {
  if (namesSecret(name) || (namesPerson(name) && !namesFactAbout(name) && !namesIdentifier(name))) return true;
  if (values && holdsCardNumbers(values)) return true;
  return (["email", "phone", "ip_address", "personal"] as const).some((form) => countOfForm(forms, form) > 0);
}
