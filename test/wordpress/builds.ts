import { join } from 'node:path';
import { installPackages } from '../support/install.ts';

/** WordPress's zip, the SQLite plugin, and the static files that the zip leaves out. */
export const builds: string = join(import.meta.dirname, 'node_modules/@wp-playground/wordpress-builds');

export const STATIC_FILES: string = join(builds, 'public/wp-6.5');

export const install = (): Promise<void> => installPackages(import.meta.dirname);
