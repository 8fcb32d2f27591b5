import type { Check } from "../../protocol/check.js";
import { countryCode } from "./country-code.js";
import { currencyCode } from "./currency-code.js";
import { emailValidation } from "./email-validation.js";
import { iban } from "./iban.js";
import { inCidr } from "./in-cidr.js";
import { ipv4 } from "./ipv4.js";
import { ipv6 } from "./ipv6.js";
import { jsonKeys } from "./json-keys.js";
import { languageCode } from "./language-code.js";
import { length } from "./length.js";
import { letterCase } from "./letter-case.js";
import { like } from "./like.js";
import { luhn } from "./luhn.js";
import { notRegex } from "./not-regex.js";
import { phone } from "./phone.js";
import { trimmed } from "./trimmed.js";
import { url } from "./url.js";
import { uuid } from "./uuid.js";
import { validJson } from "./valid-json.js";

export const textChecks: readonly Check[] = [
  notRegex,
  like,
  length,
  trimmed,
  letterCase,
  emailValidation,
  url,
  uuid,
  ipv4,
  ipv6,
  inCidr,
  phone,
  countryCode,
  currencyCode,
  languageCode,
  luhn,
  iban,
  validJson,
  jsonKeys,
];
