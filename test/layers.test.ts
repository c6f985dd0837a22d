import { expect, test } from 'vitest';
import { faultsIn } from '../scripts/layers.ts';

test.each([
	['src/values/a.ts', "import { b } from '../errors/b.ts';", 'only the layers before it'],
	['src/render/text/a.ts', "import type { B } from '../../optimize/b.ts';", 'only the layers before it'],
	['src/site/a.ts', "export { b } from '../blocks/b.ts';", 'only the layers before it'],
	['src/site/a.ts', "const b = () => import('../engine/b.ts');", 'only the layers before it'],
	['src/engine/a.ts', "import '../../integration/publish/b.ts';", 'only the layers before it'],
	['src/engine/a.ts', "import { b } from '../../test/b.ts';", 'only the layers before it'],
	['integration/templates/A.astro', "---\nimport B from '../routes/B.astro';\n---\n<B />", 'only the layers before it'],
	['integration/publish/a.ts', "import type { B } from 'astro';", 'does not know Astro'],
	['content-adapters/wxr/a.ts', "import { b } from '../../src/blocks/b.ts';", 'Adapters know no blocks'],
	['src/extensions/acf/a.ts', "import { b } from '../../render/b.ts';", 'only through defineExtension'],
	['src/engine/a.ts', "import type { B } from '../extensions/acf/b.ts';", 'Only built-in.ts'],
	['content-adapters/live/rest-api/a.ts', "import { b } from '../public-pages/b.ts';", 'only the layers before it'],
	['content-adapters/live/rest-api/a.ts', "import { b } from '../rest/b.ts';", 'only the layers before it'],
	['content-adapters/wxr/a.ts', "import { b } from '../index.ts';", 'only the layers before it'],
	['content-adapters/live/a.ts', '', 'is in no layer'],
	['src/utils/a.ts', '', 'is in no layer'],
	['integration/utils/a.ts', '', 'is in no layer'],
])('%s with %j is refused', (file, source, reason) => {
	expect(faultsIn(file, source)).toEqual([expect.stringContaining(reason)]);
});

test.each([
	['src/render/text/a.ts', "import { b } from '../b.ts'; import { c } from '../../html/c.ts';"],
	['src/extensions/acf/a.ts', "import type { B } from '../../site/b.ts'; import { c } from '../define-extension.ts';"],
	['integration/index.ts', "import type { B } from 'astro'; export { c } from './astro/c.ts';"],
])('%s with %j passes', (file, source) => {
	expect(faultsIn(file, source)).toEqual([]);
});
