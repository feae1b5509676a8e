import type { Command } from 'commander';
import { planJsonSchema } from '../../core/plans/json-schema.ts';
import { printLines } from '../context.ts';

export function register(program: Command): void {
  program
    .command('schema')
    .description('print the JSON Schema of plan.yaml, for other editors')
    .action(() => printLines(...JSON.stringify(planJsonSchema(), null, 2).split('\n')));
}
