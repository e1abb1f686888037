/**
 * The identity of a tensor's data. tfjs keeps two WeakMaps on such identities, and their constant
 * rehashing costs time and fills the old heap. A handle carries those two entries itself.
 */
export class Handle {
  data: unknown;
  info: unknown;
}

/** Stands in for one of tfjs's WeakMaps, and passes keys other than handles on to it. */
class HandleMap {
  constructor(
    private readonly field: keyof Handle,
    private readonly others: WeakMap<object, unknown>,
  ) {}

  get(key: object): unknown {
    return key instanceof Handle ? key[this.field] : this.others.get(key);
  }

  has(key: object): boolean {
    return this.get(key) !== undefined;
  }

  set(key: object, value: unknown): this {
    if (key instanceof Handle) key[this.field] = value;
    else this.others.set(key, value);
    return this;
  }

  delete(key: object): boolean {
    if (!(key instanceof Handle)) return this.others.delete(key);
    const wasThere = this.has(key);
    key[this.field] = undefined;
    return wasThere;
  }
}

/** Puts a {@link HandleMap} in front of the WeakMap that `owner` keeps under `property`. */
export function keepOnHandles(owner: object, property: string, field: keyof Handle): void {
  Reflect.set(
    owner,
    property,
    new HandleMap(field, Reflect.get(owner, property) as WeakMap<object, unknown>),
  );
}
