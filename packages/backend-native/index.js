'use strict';
const { existsSync } = require('node:fs');
const { join, resolve } = require('node:path');

const platform = `${process.platform}-${process.arch}`;

/** The addon named by ORRERY_ADDON, else one built in this folder, else the prebuilt package. */
exports.loadAddon = function loadAddon() {
  if (process.env.ORRERY_ADDON) return require(resolve(process.env.ORRERY_ADDON));
  const builtHere = join(__dirname, 'build', `orrery-${platform}.node`);
  return require(existsSync(builtHere) ? builtHere : `@orrery-ml/backend-native-${platform}`);
};
