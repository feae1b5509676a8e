import { basename } from 'node:path';
import type { OpenedFile } from '../../contract.ts';

export const evidenceTasks = {
  async openEvidence({ path }: { path: string }): Promise<OpenedFile> {
    const verified = await (await import('../../../evidence/verify-file.ts')).verifyFile(path);
    if (verified.intact)
      return { verified, packed: (await import('../../../evidence/page-file.ts')).readPageFile(path).packed };
    // The user knows the file by its name, not by where the upload was put.
    return {
      verified: { ...verified, faults: verified.faults.map((fault) => fault.replaceAll(path, basename(path))) },
    };
  },
};
