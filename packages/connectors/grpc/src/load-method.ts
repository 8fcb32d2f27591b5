import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { Method, Namespace, Service, Type } from "protobufjs";
import type { SourceConfig } from "./config.js";
import { findFile } from "./find-file.js";
import { refuse } from "./refuse.js";

export interface Procedure {
  name: string;
  /** `/package.Service/Method`. */
  path: string;
  request: Type;
  response: Type;
  isStream: boolean;
}

const ancestors = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];

const methodsIn = (space: Namespace): Method[] =>
  (space as Service).methodsArray ?? (space.nestedArray ?? []).flatMap((nested) => methodsIn(nested as Namespace));

const fullName = ({ parent, name }: Method): string => `${parent?.fullName.slice(1)}/${name}`;

/** With protobufjs itself: @grpc/proto-loader hides the types, which say whether a field can be absent. */
async function loadMethods(config: SourceConfig, folders: readonly string[]): Promise<Method[]> {
  const { default: protobuf } = await import("protobufjs");
  const file = findFile(config.proto, folders, ".proto file");
  const given = (config.import_paths ?? []).map((path) => findFile(path, folders, "folder"));
  // The library's own folder has descriptor.proto, and Google's annotations for HTTP.
  const places = [...given, ...ancestors(dirname(file)), dirname(createRequire(import.meta.url).resolve("protobufjs"))];
  const root = new protobuf.Root();
  root.resolvePath = (from, target) => {
    const paths = [...places, dirname(from)].map((place) => resolve(place, target));
    return paths.find(existsSync) ?? refuse(`its import ${target} is not found. Give its folder in import_paths`);
  };
  try {
    return methodsIn(root.loadSync(file, { keepCase: true }).resolveAll());
  } catch (error) {
    return refuse(`${config.proto} cannot be read: ${(error as Error).message}`);
  }
}

export async function loadProcedure(config: SourceConfig, folders: readonly string[]): Promise<Procedure> {
  const methods = await loadMethods(config, folders);
  const dotted = (name: string): string => `.${name.replace(/^[./]/, "").replace("/", ".")}`;
  const wanted = dotted(config.method);
  const ending = methods.filter((each) => dotted(fullName(each)).endsWith(wanted));
  const method = ending.length === 1 ? ending[0] : ending.find((each) => dotted(fullName(each)) === wanted);
  if (!method) {
    const names = (ending.length > 0 ? ending : methods).slice(0, 20).map(fullName).join(", ");
    return refuse(
      `${config.proto} has ${ending.length > 0 ? "more than one" : "no"} method ${config.method}${names && `. Use one of ${names}`}`,
    );
  }
  if (method.requestStream)
    refuse(`${method.name} takes a stream. Only unary and server-streaming calls are supported`);
  return {
    name: method.name,
    path: `/${fullName(method)}`,
    request: method.resolvedRequestType as Type,
    response: method.resolvedResponseType as Type,
    isStream: method.responseStream === true,
  };
}
