import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} folder */
function licenseOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} is copied into the build, but has no license file`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/**
 * Writes the license of every package whose code is copied into the build.
 * @returns {import('rolldown').Plugin}
 */
export function bundledLicenses() {
  return {
    name: 'bundled-licenses',
    generateBundle() {
      /** @type {string[]} */
      const ids = [...this.getModuleIds()].flatMap((id) => [
        id,
        ...(this.getModuleInfo(id)?.meta.copied ?? []),
      ]);
      const folders = ids.flatMap(
        (id) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
      );
      const source = [...new Set(folders)].sort().map(licenseOf).join('\n---\n\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
    },
  };
}
