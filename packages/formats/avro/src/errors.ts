export const damaged = (reason: string): Error => new Error(`This Avro file is damaged or cut short: ${reason}`);

export const unsupported = (feature: string): Error =>
  new Error(`This Avro file ${feature}, which Assay does not read`);

export const badSchema = (reason: string): Error => new Error(`This Avro file's schema is not valid: ${reason}`);
