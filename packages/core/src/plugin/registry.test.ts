import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createRegistry, parseOptions } from '../index.js';
import { claimProcess } from '../single-copy.js';

const plugin = (name, model, apiVersion = 1) => ({ name, apiVersion, models: [{ name: model }] });

describe('the registry', () => {
  it('should take a plugin once, however often it is given', () => {
    const one = plugin('one', 'alpha');
    expect(createRegistry().use(one).use(one).list('models')).toEqual([
      { definition: { name: 'alpha' }, plugin: 'one' },
    ]);
  });

  it('should name both plugins that claim a name, and keep the first', () => {
    const registry = createRegistry().use(plugin('one', 'alpha'));
    expect(() => registry.use(plugin('two', 'alpha'))).toThrow(
      /model "alpha" is claimed by both one and two/,
    );
    expect(registry.plugins).toHaveLength(1);
  });

  it('should say which side to update for another interface version', () => {
    expect(() => createRegistry().use(plugin('new', 'a', 2))).toThrow(/Update @orrery-ml\/core/);
    expect(() => createRegistry().use(plugin('old', 'a', 0))).toThrow(/Update old/);
    expect(() => createRegistry().use(undefined)).toThrow(/not a plugin/);
  });

  it('should suggest the nearest model', () => {
    expect(() => createRegistry().use(plugin('one', 'alpha')).get('models', 'alpah')).toThrow(
      /Did you mean "alpha"\?.*install its plugin/,
    );
  });
});

describe('parseOptions', () => {
  const schema = z.object({ maxHops: z.int().min(1).default(5) });

  it('should fill in defaults, and name an unknown or bad option', () => {
    expect(parseOptions('m', schema, {})).toEqual({ maxHops: 5 });
    expect(() => parseOptions('m', schema, { max_hops: 2 })).toThrow(
      /m has no option "max_hops". Did you mean "maxHops"/,
    );
    expect(() => parseOptions('m', schema, { maxHops: 0 })).toThrow(/"maxHops" cannot be 0/);
  });
});

describe('a second copy of core', () => {
  it('should be refused, with both places', () => {
    expect(() => claimProcess('file:///elsewhere')).toThrow(
      /Two copies .* and from file:\/\/\/elsewhere/,
    );
  });
});
