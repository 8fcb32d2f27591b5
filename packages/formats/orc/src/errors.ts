export const damaged = (reason: string): Error => new Error(`This ORC file is damaged or cut short: ${reason}`);

export const unsupported = (feature: string): Error => new Error(`This ORC file ${feature}, which Assay does not read`);
