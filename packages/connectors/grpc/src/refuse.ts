import { SourceError } from "@assayql/core";

export const refuse = (message: string): never => {
  throw new SourceError("source", message);
};
