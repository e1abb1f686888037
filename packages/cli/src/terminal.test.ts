import { describe, expect, it } from 'vitest';
import { harmless } from './terminal.js';

describe('harmless', () => {
  it('should keep text and line ends, and nothing that drives a terminal', () => {
    expect(harmless('é\x1b[2J\r\x9b\u202e\tb\n')).toBe('é\ufffd[2J\ufffd\ufffd\ufffd b\n');
  });
});
