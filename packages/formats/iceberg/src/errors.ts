export const damaged = (reason: string, cause?: unknown): Error =>
  new Error(`The Iceberg table is damaged: ${reason}`, { cause });

export const unsupported = (what: string): Error => new Error(`The table uses ${what}, which is not supported`);
