import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';

const IMPORTED = /(?:^(?:im|ex)port (?:.* from )?|\bimport\(|(?<!\.)\bload\(|\.url\)\()"([^"]+)"/gm;

/** The built files and the packages that an entry loads, with its workers, and all else that it names by `installedPath`. */
export function loadedBy(root, entry) {
  const files = new Set([entry]);
  const [packages, data] = [new Set(), new Set()];
  for (const file of files) {
    const code = readFileSync(join(root, file), 'utf8').replace(/\/\*\*[\s\S]*?\*\//g, '');
    for (const [, path] of code.matchAll(/installedPath\("([^"]+)"\)/g))
      (path.endsWith('.js') ? files : data).add(path);
    for (const [, name] of code.matchAll(IMPORTED)) {
      if (name.startsWith('.')) files.add(join(file, '..', name));
      else if (!isBuiltin(name) && name !== 'electron') packages.add(name.match(/^(@[^/]+\/)?[^/]+/)[0]);
    }
  }
  return { files: [...files], packages: [...packages].sort(), data: [...data] };
}
