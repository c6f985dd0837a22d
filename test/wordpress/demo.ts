import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WordPress } from './index.ts';

const content = join(import.meta.dirname, '../../demo-site/content');

export function importDemo(wordpress: WordPress) {
	return wordpress.importExport(readFileSync(join(content, 'export.xml'), 'utf8'), join(content, 'uploads'));
}
