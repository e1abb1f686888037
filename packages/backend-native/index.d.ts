/**
 * Loads the addon for this platform, or throws. It checks no arguments, so it is for
 * `@orrery-ml/backend` alone, which does.
 */
export function loadAddon(): unknown;
