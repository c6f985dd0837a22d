import { expect, test } from 'vitest';
import { wxr } from '../../../content-adapters/index.ts';
import { folderWith, loadIn, siteOf, xmlExport, xmlItem, xmlMeta } from '../../support/export.ts';

const ultimate = (isOn: number, readers: number) =>
	`a:2:{s:26:"_um_custom_access_settings";b:${isOn};s:14:"_um_accessible";i:${readers};}`;

async function read(item: string, options?: Parameters<typeof wxr>[1]) {
	const source = await loadIn(folderWith({ 'export.xml': xmlExport(item) }), wxr('export.xml', options));
	return { isPublished: siteOf(source).post(7) !== undefined, warnings: source.warnings };
}
const marked = (key: string, value: string, fields = {}) => xmlItem({ post_id: 7, ...fields }, xmlMeta(key, value));

test.each([
	['groups-read', '3', ''],
	['_jetpack_newsletter_access', 'paid_subscribers', 'everybody'],
	['_members_access_role', 'subscriber', ''],
	['pms-content-restrict-user-status', 'loggedin', 'loggedout'],
	['pms-content-restrict-subscription-plan', '12', ''],
	['patreon-level', '2.50', '0.00'],
	['rcp_subscription_level', 'a:1:{i:0;s:1:"2";}', 'all'],
	['rcp_access_level', '1', 'None'],
	['s2member_ccaps_req', 'a:1:{i:0;s:5:"music";}', 'a:1:{i:0;s:0:"";}'],
	['um_content_restriction', ultimate(1, 2), ultimate(0, 2)],
	['um_content_restriction', ultimate(1, 2), ultimate(1, 1)],
	['_wpmem_block', '1', '0'],
])('%s holds an entry back with %s, and not with "%s"', async (key, closed, open) => {
	const warnings = [expect.stringMatching(/for members \(1\) are left out: 7\./)];
	expect(await read(marked(key, closed))).toEqual({ isPublished: false, warnings });
	expect(await read(marked(key, open))).toEqual({ isPublished: true, warnings: [] });
});

test("Jetpack's block for paid content holds its entry back", async () => {
	const content = '<!-- wp:premium-content/subscriber-view --><p>Paid</p><!-- /wp:premium-content/subscriber-view -->';
	const warnings = [expect.stringContaining('Jetpack')];
	expect(await read(xmlItem({ post_id: 7, content }))).toEqual({ isPublished: false, warnings });
});

test('a draft with a mark gets no warning', async () => {
	expect((await read(marked('_wpmem_block', '1', { status: 'draft' }))).warnings).toEqual([]);
});

test('`restricted` ends the warning, one way or the other', async () => {
	const item = marked('_wpmem_block', '1');
	expect(await read(item, { restricted: 'omit' })).toEqual({ isPublished: false, warnings: [] });
	expect(await read(item, { restricted: 'publish' })).toEqual({ isPublished: true, warnings: [] });
	expect(() => wxr('export.xml', { restricted: true as any })).toThrow('true for "restricted"');
});
