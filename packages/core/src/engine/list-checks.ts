import type { JsonSchema } from "../options/option.js";
import type { Check } from "../protocol/check.js";
import type { CheckSummary, OptionSummary } from "./api.js";

function choicesOf(schema: JsonSchema): string[] {
  const inner = [schema.anyOf, schema.items].flat().filter(Boolean) as JsonSchema[];
  return [...new Set([...((schema.enum ?? []) as string[]), ...inner.flatMap(choicesOf)])];
}

/** A group of options is listed as its members, each under a dotted name. */
function optionsOf({ properties = {}, required = [] }: JsonSchema, prefix = "", isNeeded = true): OptionSummary[] {
  return Object.entries(properties as Record<string, JsonSchema>).flatMap(([key, schema]) => {
    const [name, isRequired] = [prefix + key, isNeeded && (required as string[]).includes(key)];
    if (schema.properties) return optionsOf(schema, `${name}.`, isRequired);
    return [{ name, description: String(schema.description ?? ""), required: isRequired, choices: choicesOf(schema) }];
  });
}

export const summarize = (check: Check, plugin: string): CheckSummary => ({
  type: check.type,
  description: check.description,
  level: check.level,
  default_severity: check.defaultSeverity ?? "critical",
  plugin,
  options: optionsOf(check.options.schema),
});
