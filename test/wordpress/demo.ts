import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WordPress } from './index.ts';

const content = join(import.meta.dirname, '../../demo-site/content');

export const DEMO_EXPORT: string = join(content, 'export.xml');

export function importDemo(wordpress: WordPress) {
	return wordpress.importExport(readFileSync(DEMO_EXPORT, 'utf8'), join(content, 'uploads'));
}
