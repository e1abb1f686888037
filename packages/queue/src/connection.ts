import { Redis } from 'ioredis';

const RETRY_MILLISECONDS = 500;
const CONNECT_MILLISECONDS = 10_000;

/** The URL without its user, password and query, for messages. */
function addressOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (
    parsed &&
    /^rediss?:$/.test(parsed.protocol) &&
    /^(\/\d*)?$/.test(parsed.pathname) &&
    !parsed.hash
  )
    return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
  throw new Error(
    'The queue must be a URL such as redis://host:6379 or rediss://:PASSWORD@host:6380/0. Percent-encode a password that has / ? or # in it.',
  );
}

/** The first attempt must succeed. After that, commands wait for Redis for as long as it is away. */
export async function connect(url: string, onNote: (message: string) => void): Promise<Redis> {
  const address = addressOf(url);
  let state: 'new' | 'up' | 'down' = 'new';
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (state === 'new' ? null : RETRY_MILLISECONDS),
  });
  let reason = 'no answer';
  redis.on('error', ({ message }: Error) => (reason = message));
  const timer = setTimeout(() => redis.stream.destroy(), CONNECT_MILLISECONDS);
  const isUp = await redis
    .connect()
    .then(() => redis.ping())
    .then(
      () => true,
      () => false,
    );
  clearTimeout(timer);
  if (!isUp) {
    if (redis.status !== 'end') redis.disconnect();
    // The cause is left out, since an error of ioredis carries the command with the password.
    throw new Error(
      `Cannot use the Redis at ${address} (${reason}). Start it, or check the URL and its password.`,
    );
  }
  state = 'up';
  redis.on('reconnecting', () => {
    if (state === 'up') onNote(`Lost the Redis at ${address}. Waiting for it to come back.`);
    state = 'down';
  });
  redis.on('ready', () => {
    if (state === 'down') onNote(`The Redis at ${address} is back.`);
    state = 'up';
  });
  return redis;
}
