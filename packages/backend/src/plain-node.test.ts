import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const program = `
  import { backendInfo, tf } from '@orrery-ml/backend';
  const slope = tf.grad((x) => tf.sum(tf.mul(x, tf.sin(x))))(tf.tensor([1])).dataSync()[0];
  const blur = (x) => tf.sum(tf.conv2d(x, tf.ones([2, 2, 1, 1]), 1, 'valid'));
  const counts = Array.from(tf.grad(blur)(tf.ones([1, 2, 3, 1])).dataSync());
  console.log(JSON.stringify({ slope, counts, ...backendInfo() }));`;

function runNode(env) {
  return spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    encoding: 'utf8',
    env: { ...process.env, ORRERY_BACKEND: '', ...env },
  });
}

describe('the built package under plain Node', () => {
  it('should differentiate stock ops and print nothing of its own', () => {
    const { stdout, stderr } = runNode({});
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).slope).toBeNear(Math.sin(1) + Math.cos(1));
    expect(JSON.parse(stdout).counts).toEqual([1, 2, 1, 1, 2, 1]);
  });

  it('should fall back to WebAssembly without the addon, and say why', () => {
    const result = JSON.parse(runNode({ ORRERY_ADDON: 'absent.node' }).stdout);
    expect(result.name).toBe('wasm');
    expect(result.fallbackReason).toMatch(/native backend is not available/);
  });

  it('should obey ORRERY_BACKEND, and never replace a forced choice', () => {
    expect(JSON.parse(runNode({ ORRERY_BACKEND: 'typescript' }).stdout).name).toBe('typescript');
    expect(runNode({ ORRERY_BACKEND: 'gpu' }).stderr).toMatch(/no backend "gpu"/);
    const forced = runNode({ ORRERY_BACKEND: 'native', ORRERY_ADDON: 'absent.node' });
    expect(forced.stderr).toMatch(/ORRERY_BACKEND: The native backend is not available/);
  });
});
