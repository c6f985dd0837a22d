import { expect, test } from 'vitest';
import { wantsSearch } from '../../integration/publish/search.ts';
import { testEngine } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const FORM =
	'<form role="search" action="https://blog.example/" class="wp-block-search"><input class="wp-block-search__input" type="search" name="s"/></form>';

test.each([
	['a saved search block', { content: '<!-- wp:search /-->' }, true],
	['one that WordPress has rendered', { content: FORM, isRendered: true }, true],
	['other content', { content: '<p>Search me.</p>', isRendered: true }, false],
])('whether %s asks for the search page', async (_, entry, isWanted) => {
	const source = { entries: [entry] };
	const { site } = await testEngine(source);
	// Pagefind is found from this folder.
	expect(wantsSearch(testProject(import.meta.dirname, source, {}), site)).toBe(isWanted);
});
