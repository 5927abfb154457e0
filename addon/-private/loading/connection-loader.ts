import HLS from '../../stereo-connections/hls';
import Howler from '../../stereo-connections/howler';
import Icecast from '../../stereo-connections/icecast';
import NativeAudio from '../../stereo-connections/native-audio';
import { registration, type ConnectionEntry } from '../settings/config';
import type { LoadOptions } from '../track/types';
import { tracked, untracked } from '../utils/tracking';
import type { Connection } from '../versions/types';

export const DEFAULT_CONNECTIONS = ['NativeAudio', 'HLS', 'Howler'];

const dasherize = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[ _]/g, '-')
    .toLowerCase();

/** Finds connections by name, an app's own first, and holds the list in use. */
export class ConnectionLoader {
  readonly #owned: object;
  readonly #warnedOf = new Set<string>();
  @tracked private loaded = new Map<string, Connection>();
  /** @internal The resolver's types under which an app keeps connections. */
  readonly types = ['stereo-connection'];
  /** @internal Casting adds its connections when its code has loaded. */
  readonly builtIn: Connection[] = [NativeAudio, HLS, Howler, Icecast];

  /** The service creates its own, as `stereo.connectionLoader`. */
  constructor(owned: object) {
    this.#owned = owned;
  }

  /** The names of the connections in use, in order. */
  get names(): string[] {
    return [...this.loaded.keys()];
  }

  /** The classes in use, in order. */
  get connections(): Connection[] {
    return [...this.loaded.values()];
  }

  /** The class in use under that name or key, if there is one. */
  get(name: string): Connection | undefined {
    const loaded = this.loaded;
    return loaded.get(name) ?? [...loaded.values()].find(({ key }) => key === name);
  }

  /** Replaces the list in use. An unknown name throws, and leaves the list as it was. */
  load(entries: readonly ConnectionEntry[]): void {
    const found = entries.map((entry) => {
      const { name, config = undefined } = typeof entry === 'string' ? { name: entry } : entry;
      return { name, config, connection: this.#resolve(name) ?? this.#throwUnknown(name) };
    });
    for (const { connection, config } of found) connection.setup(config);
    this.loaded = new Map(found.map(({ name, connection }) => [name, connection]));
  }

  /** @internal An unknown name is passed over, unless no other is left. */
  choose(asked: LoadOptions['useConnections']): Connection[] {
    const list = [asked ?? []].flat();
    if (!list.length) return this.connections;
    const found = list.map((one) =>
      typeof one === 'function' ? (one as Connection) : this.lookUp(one),
    );
    const unknown = list.filter((_, n) => !found[n]) as string[];
    if (unknown.length === list.length) this.#throwUnknown(unknown[0]!);
    for (const name of unknown.filter((one) => !this.#warnedOf.has(one))) {
      this.#warnedOf.add(name);
      console.warn(this.#unknownMessage(name));
    }
    return found.flatMap((connection) => connection ?? []);
  }

  /** @internal Finds a connection in use, an app's own, or a built-in one. */
  lookUp(name: string): Connection | undefined {
    return this.get(name) ?? this.#resolve(name);
  }

  #resolve(name: string): Connection | undefined {
    const file = dasherize(String(name));
    const own = this.types.map(
      (type) => /^[\w/-]+$/.test(file) && registration(this.#owned, `${type}:${file}`),
    );
    const found =
      (own.findLast(Boolean) as Connection | undefined) ??
      this.builtIn.find(({ key }) => dasherize(key!) === file);
    // A class with no key of its own, such as a subclass of a built-in one, takes this name.
    if (found && !Object.hasOwn(found, 'key') && dasherize(found.key ?? '') !== file)
      found.key = name;
    return found;
  }

  #throwUnknown(name: string): never {
    throw new Error(this.#unknownMessage(name));
  }

  #unknownMessage(name: string): string {
    const keys = [...this.builtIn.map(({ key }) => key), ...untracked(() => this.names)];
    const known = [...new Set(keys)].join(', ');
    return `Unknown connection "${name}": it is not one of ${known}, and there is no app/stereo-connections/${dasherize(String(name))}`;
  }
}
