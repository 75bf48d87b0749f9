// npm runs `prepare` for many reasons: `npm install` in a checkout, `npx`, a link. Only packing
// needs a build, and an install from git packs too.
import { realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mendingGlobalInstall } from './global-install.js';
import { isCheckout, root, runSource } from './packages.js';

const here = realpathSync(fileURLToPath(root));
const { npm_package_resolved: packing = '', _PACOTE_NO_PREPARE_: settingUpClone } = process.env;

if (isCheckout && !settingUpClone && isAbsolute(packing) && realpathSync(packing) === here) {
  // The npm that we start must not take the one that started us for its own instructions.
  for (const name of ['package_resolved', 'config_dry_run', 'config_json']) {
    Reflect.deleteProperty(process.env, `npm_${name}`);
  }
  const global = process.env.npm_config_global === 'true';
  process.env.npm_config_global = 'false';
  const build = () => runSource('host/tasks/pack.ts');
  await (global ? mendingGlobalInstall(here, build) : build());
}
