import { OrreryError } from '@orrery-ml/core';

export type Assignment = readonly [name: string, value: unknown];

/** JSON where the text is JSON, and otherwise the text itself. */
export function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

/** What one `--set name=value` says. */
export function parseAssignment(assignment: string): Assignment {
  const match = /^([^=]+)=(.*)$/s.exec(assignment);
  if (!match) throw new OrreryError('option', `--set ${assignment}: write it as name=value.`);
  return [match[1], parseValue(match[2])];
}

/** The text that {@link parseAssignment} reads back. */
export function formatAssignment([name, value]: Assignment): string {
  const isPlain = typeof value === 'string' && parseValue(value) === value;
  return `${name}=${isPlain ? value : JSON.stringify(value)}`;
}
