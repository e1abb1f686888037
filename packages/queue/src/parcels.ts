import { createHash } from 'node:crypto';
import type { Redis } from 'ioredis';
import { KEEP_SECONDS } from './keys.js';

/** A job or its result. */
export interface Parcel {
  /** Anything that JSON can hold. */
  readonly value: unknown;
  /** They travel by the hash of their contents. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}

/** A parcel with the SHA-256 of each file in its place. */
export interface Label {
  readonly value: unknown;
  readonly files: Readonly<Record<string, string>>;
}

/** Redis takes at most 512 MB in one value, and serves nobody else while it does. */
const PIECE_BYTES = 2 ** 23;

const hashes = new WeakMap<Uint8Array, string>();

function hashOf(bytes: Uint8Array): string {
  const hash = hashes.get(bytes) ?? createHash('sha256').update(bytes).digest('hex');
  hashes.set(bytes, hash);
  return hash;
}

/** A file is a Redis hash of its pieces, and lastly of their count. */
async function storeFile(redis: Redis, key: string, bytes: Uint8Array): Promise<void> {
  if (!(await redis.hexists(key, 'count'))) {
    const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const count = Math.ceil(whole.length / PIECE_BYTES);
    for (let i = 0; i < count; i++)
      await redis.hset(key, i, whole.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES));
    await redis.hset(key, 'count', count);
  }
  await redis.expire(key, KEEP_SECONDS);
}

/** A file that is damaged is deleted, so that it will be stored again. */
async function fetchFile(redis: Redis, key: string, hash: string): Promise<Uint8Array | undefined> {
  const count = await redis.hget(key, 'count');
  if (count === null) return undefined;
  const pieces: Buffer[] = [];
  for (let i = 0; i < Number(count); i++) {
    const piece = await redis.hgetBuffer(key, String(i));
    if (!piece) break;
    pieces.push(piece);
  }
  const bytes = Buffer.concat(pieces);
  if (hashOf(bytes) === hash) return bytes;
  await redis.del(key);
  return undefined;
}

/** Stores the files under `place`, unless they are there. */
export async function store(redis: Redis, place: string, { value, files }: Parcel): Promise<Label> {
  const entries = Object.entries(files).map(([name, bytes]) => ({
    name,
    bytes,
    hash: hashOf(bytes),
  }));
  await Promise.all(entries.map(({ bytes, hash }) => storeFile(redis, `${place}:${hash}`, bytes)));
  return { value, files: Object.fromEntries(entries.map(({ name, hash }) => [name, hash])) };
}

/** Nothing if a file is missing or damaged. The files of `known` are not fetched again. */
export async function fetchParcel(
  redis: Redis,
  place: string,
  { value, files }: Label,
  known?: Parcel,
): Promise<Parcel | undefined> {
  const atHand = new Map(Object.values(known?.files ?? {}).map((bytes) => [hashOf(bytes), bytes]));
  const entries: [string, Uint8Array][] = [];
  for (const [name, hash] of Object.entries(files)) {
    const bytes = atHand.get(hash) ?? (await fetchFile(redis, `${place}:${hash}`, hash));
    if (!bytes) return undefined;
    entries.push([name, bytes]);
  }
  return { value, files: Object.fromEntries(entries) };
}
