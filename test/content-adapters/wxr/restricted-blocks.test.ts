import { afterEach, describe, expect, test, vi } from 'vitest';
import { wxr } from '../../../content-adapters/index.ts';
import { block, paragraph, UPLOADS } from '../../support/content.ts';
import { folderWith, loadIn, siteOf, xmlExport, xmlItem, xmlMeta } from '../../support/export.ts';

const OPEN = paragraph('Open');
const SECRET = paragraph('SECRET');

async function read(content: string, { more = [], meta = '', options }: any = {}) {
	const xml = xmlExport(xmlItem({ post_id: 7, post_name: 'seven', content }, meta), ...more);
	const source = await loadIn(folderWith({ 'export.xml': xml }), wxr('export.xml', options));
	const site = siteOf(source);
	return { site, content: site.content(7), warnings: source.warnings.filter((it) => it.startsWith('Blocks')), source };
}

async function expectShown(markup: string, isShown: boolean, more: string[] = []) {
	const { content, warnings } = await read(OPEN + markup + OPEN, { more });
	expect(content).toBe(OPEN + (isShown ? markup : '') + OPEN);
	expect(warnings).toEqual(isShown ? [] : [expect.stringMatching(/left out of these entries \(1\): 7\./)]);
}

const marked = (attributes: object) => block('paragraph', attributes, '<p>Text</p>');
afterEach(() => void vi.useRealTimers());

// What Paid Memberships Pro 3.8 and Block Visibility 3.7 showed a visitor of WordPress 7.1.
describe('Paid Memberships Pro', () => {
	describe.each<[object, boolean]>([
		[{}, false],
		[{ levels: ['2'] }, false],
		[{ levels: ['0'] }, true],
		[{ levels: ['2'], invert_restrictions: '1' }, false],
		[{ invert_restrictions: '1' }, true],
		[{ invert_restrictions: '0' }, false],
		[{ segment: 'specific', levels: ['2'] }, false],
		[{ segment: 'specific', levels: ['2'], invert_restrictions: '1' }, true],
		[{ segment: 'logged_in' }, false],
		[{ segment: 'logged_in', invert_restrictions: '1' }, true],
	])('with %j shows a visitor: %s', (attributes, isShown) => {
		test('in its block', () => expectShown(block('pmpro/membership', attributes, SECRET), isShown));
		test("on one of core's", () => expectShown(marked({ visibilityBlockEnabled: true, ...attributes }), isShown));
	});
});

describe('Block Visibility', () => {
	const sets = (...all: object[]) => ({ controlSets: all.map((controls) => ({ enable: true, controls })) });
	const role = (visibilityByRole: string, more = {}) => ({ userRole: { visibilityByRole, ...more } });
	const rule = (field: string, more = {}) => ({ ruleSets: [{ enable: true, rules: [{ field, ...more }] }] });
	const schedule = (dates: object, more = {}) => ({ dateTime: { schedules: [{ enable: true, ...dates }], ...more } });
	const [PAST, FUTURE] = ['2001-01-01T00:00:00', '2999-01-01T00:00:00'];

	test.each<[object, boolean]>([
		[{ hideBlock: true }, false],
		[{ hideBlock: false }, true],
		[sets(role('logged-in')), false],
		[sets(role('logged-out')), true],
		[sets(role('public')), true],
		[{ controlSets: [{ enable: false, controls: role('logged-in') }] }, true],
		[sets(role('logged-in'), role('logged-out')), true],
		[sets(role('user-role', { restrictedRoles: ['editor'] })), false],
		[sets(role('user-role', { restrictedRoles: ['editor', 'logged-out'] })), true],
		[sets(role('user-role', { restrictedRoles: ['editor'], hideOnRestrictedRoles: true })), true],
		[sets(role('users', { restrictedUsers: [2] })), false],
		[sets(role('user-rule-sets', rule('logged-in'))), false],
		[sets(role('user-rule-sets', { ...rule('logged-in'), hideOnRuleSets: true })), true],
		[sets(role('user-rule-sets', { ...rule('logged-out'), hideOnRuleSets: true })), false],
		[sets(schedule({ start: FUTURE })), false],
		[sets(schedule({ end: PAST })), false],
		[sets(schedule({ start: FUTURE, end: PAST })), true],
		[sets(schedule({ start: PAST, end: FUTURE })), true],
		[sets(schedule({ start: PAST }, { hideOnSchedules: true })), false],
		[sets({ queryString: { queryStringAny: 'key=1' } }), false],
		[sets({ queryString: { queryStringNot: 'key=1' } }), true],
		[sets({ referralSource: { contains: 'partner.example' } }), false],
		[sets({ cookie: rule('pass', { operator: 'notEmpty' }) }), false],
		[sets({ cookie: rule('pass', { operator: 'empty' }) }), true],
		[sets({ screenSize: { hideOnScreenSize: { small: true } } }), true],
	])('with %j shows a visitor: %s', (blockVisibility, isShown) => expectShown(marked({ blockVisibility }), isShown));

	test.each([
		['a purchase', sets({ woocommerce: rule('customerTotalSpent', { operator: 'greaterThan', value: '9' }) })],
		['a preset that the export lacks', { visibilityPresets: { presets: [40] } }],
		['a role, as its first versions saved it', { visibilityByRole: 'logged-in' }],
	])('hides a block that depends on %s', (_name, blockVisibility) => expectShown(marked({ blockVisibility }), false));

	test.each<[string, string, boolean]>([
		['publish', 'logged-in', false],
		['publish', 'logged-out', true],
		['draft', 'logged-in', true],
	])('follows a preset with the status %s for the %s: %s', (status, who, isShown) => {
		const saved = `a:1:{i:0;a:1:{s:8:"controls";a:1:{s:8:"userRole";a:1:{s:16:"visibilityByRole";s:${who.length}:"${who}";}}}}`;
		const preset = xmlItem({ post_id: 40, post_type: 'visibility_preset', status }, xmlMeta('control_sets', saved));
		return expectShown(marked({ blockVisibility: { visibilityPresets: { presets: [40] } } }), isShown, [preset]);
	});

	test.each([
		['2031-01-02', true],
		['2031-06-01', false],
	])('follows a season across the new year, on %s', (today, isShown) => {
		vi.useFakeTimers({ now: new Date(today), toFake: ['Date'] });
		const season = { start: '2020-12-20T00:00:00', end: '2020-01-06T00:00:00', isSeasonal: true };
		return expectShown(marked({ blockVisibility: sets(schedule(season)) }), isShown);
	});
});

test.each<[string, object, boolean]>([
	['woocommerce-memberships/member-content', {}, false],
	['woocommerce-memberships/non-member-content', {}, true],
	['memberpress/protected-content', { rule: 3 }, false],
	['memberpress/protected-content', { rule: 3, ifallowed: 'hide' }, true],
	['groups/groups-member', {}, false],
	['groups/groups-non-member', {}, true],
	['learndash/ld-student', {}, false],
	['learndash/ld-visitor', {}, true],
	['sensei-lms/conditional-content', {}, false],
	['acme/members-only', {}, false],
	['acme/restricted-content', {}, false],
	['acme/paywall', {}, false],
	['acme/team-member', {}, true],
	['acme/team-member-content', {}, true],
	['acme/logged-out-view', {}, true],
	['group', { um_is_restrict: true, um_who_access: '1' }, false],
	['group', { um_is_restrict: true, um_who_access: '2' }, true],
	['group', { pmsContentRestriction: { display_to: '' } }, false],
	['group', { pmsContentRestriction: { display_to: 'all' } }, true],
	['group', { wppbContentRestriction: { display_to: 'not_logged_in' } }, true],
	['group', { blockPermissionsCondition: '=', blockPermissionsType: 'cap', blockPermissionsCap: 'read' }, false],
	[
		'group',
		{ blockPermissionsCondition: '!=', blockPermissionsType: 'user-status', blockPermissionsUserStatus: 'logged-in' },
		true,
	],
	['group', { llms_visibility: 'enrolled' }, false],
	['group', { UAGLoggedOut: true, UAGDisplayConditions: 'userstate' }, false],
	['group', { editorskit: { loggedout: false } }, false],
	['group', { otterConditions: [[{ type: 'loggedInUser' }]] }, false],
	['group', { otterConditions: [[{ type: 'loggedOutUser' }]] }, true],
	['group', { contentControls: { enabled: true, rules: { user: { userStatus: 'logged_in' } } } }, false],
	['group', { contentControls: { enabled: false, rules: { user: { userStatus: 'logged_in' } } } }, true],
	['group', { membersOnly: true }, false],
	['group', { metadata: { name: 'members', blockVisibility: { viewport: { mobile: false } } } }, true],
])('%s with %j is shown: %s', (name, attributes, isShown) => expectShown(block(name, attributes, SECRET), isShown));

describe('the blocks around it stay whole', () => {
	const group = (inner: string) => block('group', {}, `<div>${inner}</div>`);
	const opener = '<!-- wp:groups/groups-member -->';
	const guard = (inner: string) => `${opener}${inner}<!-- /wp:groups/groups-member -->`;
	const barrier = (name: string) => block(`pms/content-restriction-${name}`);

	test.each([
		['in a group', group(OPEN + guard(SECRET)) + OPEN, group(OPEN) + OPEN],
		['with another in it', guard(guard(SECRET) + SECRET) + OPEN, OPEN],
		['with a stray closer in it', guard(`<!-- /wp:list -->${SECRET}`) + OPEN, OPEN],
		['with no closer', OPEN + opener + SECRET, OPEN],
		['after a paywall', group(OPEN + block('jetpack/paywall') + SECRET) + SECRET, group(OPEN)],
		['between a start and an end', OPEN + barrier('start') + SECRET + barrier('end') + OPEN, OPEN + OPEN],
	])('%s', async (_name, content, expected) => expect((await read(content)).content).toBe(expected));
});

test('a synced pattern loses its hidden blocks too', async () => {
	const pattern = xmlItem({ post_id: 8, post_type: 'wp_block', content: OPEN + block('pmpro/membership', {}, SECRET) });
	expect((await read(block('block', { ref: 8 }), { more: [pattern] })).site.content(8)).toBe(OPEN);
});

test('the footnotes and the files of a hidden block go with it', async () => {
	const note = (id: string) => paragraph(`<sup data-fn="${id}"><a href="#${id}">1</a></sup>`);
	const file = block('file', { id: 9 }, `<a href="${UPLOADS}/plan.pdf">Plan</a>`);
	const upload = { post_id: 9, post_type: 'attachment', status: 'inherit', post_parent: 7 };
	const { site } = await read(note('a') + block('pmpro/membership', {}, note('b') + file), {
		meta: xmlMeta('footnotes', '[{"id":"a","content":"Open"},{"id":"b","content":"SECRET"}]'),
		more: [xmlItem({ ...upload, link: 'https://blog.example/seven/plan/', attachment_url: `${UPLOADS}/plan.pdf` })],
	});
	expect(site.post(7)!.meta.footnotes).toBe('[{"id":"a","content":"Open"}]');
	expect([site.redirects(), site.attachments(7)]).toEqual([[], []]);
});

test('a plugin whose rules for whole entries are unknown gets a warning of its own', async () => {
	const { source } = await read(OPEN, { more: [xmlItem({ post_id: 8, post_type: 'wc_membership_plan' })] });
	expect(source.warnings).toEqual([expect.stringContaining('The site runs WooCommerce Memberships')]);
});

test('`restricted` ends the warnings, one way or the other', async () => {
	const content = OPEN + block('pmpro/membership', {}, SECRET);
	for (const [restricted, expected] of [
		['omit', OPEN],
		['publish', content],
	]) {
		const { source, site } = await read(content, { options: { restricted } });
		expect([site.content(7), source.warnings]).toEqual([expected, []]);
	}
});
