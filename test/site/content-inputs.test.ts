import { expect, test, vi } from 'vitest';
import { wxr } from '../../content-adapters/index.ts';
import { Inputs } from '../../src/cache/inputs.ts';
import { observed, type SiteCall, withContentInputs } from '../../src/site/content-inputs.ts';
import type { Site } from '../../src/site/model.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { storedAt } from '../../src/values/stored-fields.ts';
import { folderWith, loadIn, siteOf, xmlExport, xmlItem } from '../support/export.ts';

function callsFor(plain: Site, id: number) {
	const calls: SiteCall[] = [];
	const site = withContentInputs(
		observed(plain, (call) => calls.push(call)),
		plain,
		new Inputs(),
	);
	expect(site.content(id)).toBe(plain.content(id));
	return calls;
}

const answers = (site: any, calls: SiteCall[]) => JSON.stringify(calls.map(([name, ...input]) => site[name](...input)));

test("the calls that are recorded for an entry's content get other answers when it changes, through its rewriting too", () => {
	const entry = { id: 1, slug: 'one', content: '[vc_row][vc_column][vc_single_image image="5"][/vc_column][/vc_row]' };
	const source = { entries: [entry], media: [{ id: 5, url: 'https://blog.example/a.jpg' }] };
	const site = siteOf(source);
	const calls = callsFor(site, 1);
	expect(callsFor(site, 1)).toEqual(calls);
	expect(calls.map(([name]) => name)).not.toContain('content');
	expect(answers(siteOf({ ...source, entries: [entry, { id: 2, content: '' }] }), calls)).toBe(answers(site, calls));
	for (const change of [
		{ entries: [{ ...entry, content: 'Other' }] },
		{ entries: [{ ...entry, isRendered: true }] },
		{ entries: [{ ...entry, status: 'draft' }] },
		{ media: [{ id: 5, url: 'https://blog.example/b.jpg' }] },
	] satisfies Partial<SourceSite>[]) {
		const other = siteOf({ ...source, ...change });
		expect(other.content(1)).not.toBe(site.content(1));
		expect(answers(other, calls)).not.toBe(answers(site, calls));
	}
});

test("an export's site is made, and its content's digest given, without reading that content", async () => {
	const unused = '<wp:tag><wp:tag_slug>unused</wp:tag_slug></wp:tag>';
	const text = xmlExport(unused, xmlItem({ post_id: 1, content: 'Café' }));
	const source = await loadIn(folderWith({ 'site.xml': text }), wxr('site.xml'));
	const read = vi.spyOn(storedAt(source.entries[0]!, 'content')!.bytes, 'bytesAt');
	expect(siteOf(source).contentDigest(1)).toBe(siteOf({ entries: [{ id: 1, content: 'Café' }] }).contentDigest(1));
	expect(read).not.toHaveBeenCalled();
});
