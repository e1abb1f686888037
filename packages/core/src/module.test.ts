import { describe, expect, it } from 'vitest';
import { buffer, Module, parameter, tf } from './index.js';

class Leaf extends Module {
  weight = parameter([2], [1, 2]);
  seen = buffer([], 7);
}

class Tree extends Module {
  leaves = [new Leaf(), new Leaf()];
  tied = this.leaves[0].weight;
}

describe('Module', () => {
  it('should name weights by path, a shared one once, and train no buffer', () => {
    const tree = new Tree();
    expect([...tree.parameters().keys()]).toEqual(['leaves.0.weight', 'leaves.1.weight']);
    expect([...tree.getWeights().keys()]).toContain('leaves.1.seen');
    expect(tree.parameterCount()).toBe(4);
  });

  it('should change nothing unless all weights fit', () => {
    const leaf = new Leaf();
    const weights = leaf.getWeights();
    weights.get('weight').values.fill(9);
    expect(() => leaf.setWeights(new Map([...weights].slice(0, 1)))).toThrow(/"seen" is absent/);
    expect(leaf.weight).toBeNear([1, 2]);
    leaf.setWeights(weights);
    expect(leaf.weight).toBeNear([9, 9]);
  });

  it('should outlive tidy, stay out of the global list, and be freed by dispose', () => {
    const before = tf.memory().numTensors;
    let tree;
    tf.tidy(() => void (tree = new Tree()));
    expect(tree.tied).toBeNear([1, 2]);
    expect(Object.values(tf.engine().registeredVariables)).not.toContain(tree.tied);
    tree.dispose();
    expect(tf.memory().numTensors).toBe(before);
  });
});
