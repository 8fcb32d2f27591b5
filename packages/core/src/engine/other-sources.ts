import { untilAborted } from "../planner/executor.js";
import type { ConnectContext, Connection } from "../protocol/connector.js";
import type { TableSchema } from "../protocol/table.js";
import { scalarNode } from "../rules/node.js";
import type { Source } from "../rules/project.js";
import { Spellings } from "../spelling/spellings.js";
import { Session, type SessionSettings } from "./session.js";

interface Opened {
  connecting: Promise<Connection>;
  isOpen: boolean;
  spellings: Spellings;
}

/** The sources that checks read beside their suite's own. Each is connected to once, when a check first needs it. */
export class OtherSources {
  /** The session that can read each table which the suite's own cannot. */
  readonly homes = new WeakMap<TableSchema, Session>();
  /** Rows that were copied from one engine to another. They outlast an attempt, as the connections do. */
  readonly copies = new Map<string, Promise<unknown>>();
  /** Those of this attempt. */
  readonly sessions: Session[] = [];
  readonly #starting = new Map<string, Promise<Session>>();
  readonly #stops: (() => Promise<unknown>)[] = [];
  readonly #opened = new Map<string, Opened>();

  constructor(
    private readonly context: ConnectContext,
    private readonly settings: SessionSettings,
  ) {}

  session(source: Source): Promise<Session> {
    if (!this.#starting.has(source.key)) this.#starting.set(source.key, this.#start(source));
    return this.#starting.get(source.key) as Promise<Session>;
  }

  /** An empty database in this process, where the rows of two servers can meet. */
  async local(): Promise<Session> {
    const connector = await this.settings.localEngine();
    const label = "the local DuckDB";
    return this.session({
      label,
      connector,
      config: {},
      timezone: "UTC",
      masked: [],
      defaults: {},
      key: label,
      identity: label,
      written: scalarNode(label, { source: { file: label, text: label }, offset: 0 }),
    });
  }

  startOver(): void {
    this.#starting.clear();
    this.sessions.length = 0;
  }

  /** For a copy, which may outlast the check that wanted it, and must not outlast the connection that takes it. */
  beforeClosing(stop: () => Promise<unknown>): void {
    this.#stops.push(stop);
  }

  /** A connection that arrives after a cancellation is closed too, but is not waited for. */
  async close(): Promise<void> {
    await Promise.all(this.#stops.map((stop) => stop()));
    const closing = [...this.#opened.values()].map(({ connecting, isOpen }) => {
      const closed = connecting.then((connection) => connection.close()).catch(() => undefined);
      return isOpen ? closed : undefined;
    });
    await Promise.all(closing);
  }

  async #start(source: Source): Promise<Session> {
    const { context, settings } = this;
    context.signal.throwIfAborted();
    const opened = this.#opened.get(source.key) ?? {
      connecting: source.connector.connect(source.config, context),
      isOpen: false,
      spellings: new Spellings(),
    };
    this.#opened.set(source.key, opened);
    const connection = await untilAborted(opened.connecting, context.signal);
    opened.isOpen = true;
    const own = { ...settings, onProgress: undefined, listed: settings.listed && [] };
    const session = new Session(source, connection, own, opened.spellings, this);
    this.sessions.push(session);
    return session;
  }
}
