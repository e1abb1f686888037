import { OrreryError } from '@orrery-ml/core';

/** JSON where the text is JSON, and otherwise the text itself. */
function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

/** What one `--set name=value` says. */
export function parseAssignment(assignment: string): [name: string, value: unknown] {
  const match = /^([^=]+)=(.*)$/s.exec(assignment);
  if (!match) throw new OrreryError('option', `--set ${assignment}: write it as name=value.`);
  return [match[1], parseValue(match[2])];
}
