// Unlike a block's script, these are no modules, since they must run before the elements that follow them are read.
import { readFileSync } from 'node:fs';
import { compactScript } from '../../../src/render/script.ts';
import { lazy } from '../../../src/values/collections.ts';

const scriptIn = (name: string) => lazy(() => compactScript(readFileSync(new URL(name, import.meta.url), 'utf8')));

export const handlersScript = scriptIn('./bind-handlers.js');
export const stylesScript = scriptIn('./restore-styles.js');
