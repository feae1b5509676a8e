/** The plan format as a JSON Schema. Greenbar reads every value as text, but other editors see numbers and booleans. */
import { z } from 'zod';
import { planSchema } from './schema.ts';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

function otherReadings(text: string): (string | number | boolean | null)[] {
  if (text === '') return [text, null];
  return /^(\d+|true|false)$/.test(text) ? [text, JSON.parse(text)] : [text];
}

function takeUnquotedValues(schema: Record<string, unknown>): void {
  if (schema.type !== 'string') return;
  const choices = 'const' in schema ? [schema.const] : schema.enum;
  if (Array.isArray(choices)) {
    schema.enum = choices.flatMap(otherReadings);
    delete schema.const;
    delete schema.type;
    return;
  }
  const mayBeEmpty = !['pattern', 'allOf', 'minLength'].some((key) => key in schema);
  schema.type = ['string', 'number', 'boolean', ...(mayBeEmpty ? ['null'] : [])];
}

function loosen(node: unknown, name = ''): void {
  if (typeof node !== 'object' || node === null) return;
  const schema = node as Record<string, unknown>;
  for (const [key, child] of Object.entries(schema)) loosen(child, key);
  takeUnquotedValues(schema);
  // A key's name is put in capitals before it is checked, which a JSON Schema cannot say.
  if (name === 'press' && typeof schema.pattern === 'string')
    schema.pattern = schema.pattern.replace(/[A-Z]/g, (letter) => `[${letter}${letter.toLowerCase()}]`);
}

export function jsonSchemaOf(written: z.ZodType): JsonSchema {
  // Through JSON, so that no part is shared and loosened twice.
  const schema: JsonSchema = JSON.parse(JSON.stringify(z.toJSONSchema(written, { io: 'input', target: 'draft-7' })));
  loosen(schema);
  return schema;
}

export function planJsonSchema(): JsonSchema {
  return { title: 'Greenbar test plan', ...jsonSchemaOf(planSchema) };
}
