export const damaged = (reason: string): Error => new Error(`This Arrow data is damaged or cut short: ${reason}`);

export const unsupported = (feature: string): Error =>
  new Error(`This Arrow data ${feature}, which Assay does not read`);
