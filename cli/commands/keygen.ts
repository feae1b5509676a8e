import type { Command } from 'commander';
import { makeKeyPair } from '../../core/evidence/keys.ts';
import { printLines } from '../context.ts';

export function register(program: Command): void {
  program
    .command('keygen')
    .description('make an Ed25519 key with which to sign runs')
    .argument('<FILE>', 'for the private key; keep it outside the workspace')
    .action((file: string) => {
      const fingerprint = makeKeyPair(file);
      printLines(`Keep ${file} to yourself, and give ${file}.pub to the auditor.`, `Fingerprint: ${fingerprint}`);
    });
}
