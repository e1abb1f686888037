// Records each package's public API in its api/ folder. With --check, a difference is a failure.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { packageFolders, readManifest, root } from '../bootstrap/workspace.mjs';

const isCheck = process.argv.includes('--check');
const only = process.argv.slice(2).filter((arg) => !arg.startsWith('--'));
const scratch = mkdtempSync(join(tmpdir(), 'orrery-api-'));
const quiet = { default: { logLevel: 'none' } };

/** Returns whether the report on disk was out of date. */
function report(folder, types) {
  const entry = join(folder, types);
  const reportFolder = join(folder, 'api');
  if (!isCheck) mkdirSync(reportFolder, { recursive: true });
  const compilerOptions = { module: 'nodenext', target: 'es2023', types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: basename(types, '.d.ts'),
        reportFolder,
        reportTempFolder: scratch,
        includeForgottenExports: true, // what a signature mentions is promised too
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  const messageCallback = (message) => void (message.handled = true);
  return Extractor.invoke(config, { localBuild: !isCheck, messageCallback }).apiReportChanged;
}

const changed = packageFolders()
  .filter((folder) => only.length === 0 || only.includes(basename(folder)))
  .flatMap((folder) =>
    Object.values(readManifest(folder).exports ?? {})
      .filter(({ types }) => types && report(folder, types))
      .map(({ types }) =>
        relative(root, join(folder, 'api', basename(types).replace('.d.ts', '.api.md'))),
      ),
  );
rmSync(scratch, { recursive: true });

for (const file of changed) console.log(`${isCheck ? 'Out of date' : 'Updated'}: ${file}`);
if (isCheck && changed.length > 0) {
  console.log(
    'If the change is meant, and breaks no program, run "npm run api" and add a changeset.',
  );
  process.exitCode = 1;
} else if (isCheck) console.log('Every API report is up to date.');
