import { expect, it } from 'vitest';
import { entryFrame } from '../../integration/templates/entry.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { publish } from '../extensions/support.ts';
import { COMMENT_BLOCKS, discussed, HOME, rendered, SERVICE } from './support.ts';

const TO_WORDPRESS = { forms: 'wordpress' };
const FINISHED = `<div id="respond" class="comment-respond wp-block-post-comments-form"><form action="${HOME}/wp-comments-post.php" method="post">
	<input type="hidden" name="comment_post_ID" value="1"><input type="hidden" name="akismet_comment_nonce" value="1"></form></div>`;

it.each<[string, Partial<SourceEntry>]>([
	['the blocks', { content: COMMENT_BLOCKS }],
	['the legacy block', { content: '<!-- wp:comments {"legacy":true} /-->' }],
	["WordPress's own HTML", { content: FINISHED, isRendered: true }],
])('posts the form of %s to WordPress, and leaves it out with the option off', async (_, entry) => {
	const { form, hidden, head, warnings, tree } = await rendered(discussed(entry), TO_WORDPRESS);
	expect(form.action).toBe(`${HOME}/wp-comments-post.php`);
	expect(hidden.comment_post_ID).toBe('1');
	expect(hidden).not.toHaveProperty('akismet_comment_nonce');
	expect(tree.select('#respond')?.text).toContain('next update');
	expect(head).toMatch(/comment-form\.\w+\.js/);
	expect(warnings).toEqual([]);
	expect(tree.selectAll('a[data-commentid="5"]')).toHaveLength(entry.isRendered ? 0 : 1);

	const off = await rendered(discussed(entry));
	expect(off.html).not.toMatch(/<form|data-commentid/);
	expect(off.warnings).toMatchObject([{ code: 'left-out-block' }]);
});

it('has no form and no link to reply where comments are closed', async () => {
	const { html } = await rendered(discussed({ content: COMMENT_BLOCKS, commentsOpen: false }), TO_WORDPRESS);
	expect(html).toContain('Ahoy');
	expect(html).not.toMatch(/<form|data-commentid/);
});

// `wp_safe_redirect` would send the reader to the login page.
it.each([
	['https://cms.example:8443', 'redirect_to'],
	['https://new.example', 'gutenberg_return'],
])('names the page on %s in the field %s', async (origin, name) => {
	const { hidden } = await rendered(discussed({ content: COMMENT_BLOCKS }), TO_WORDPRESS, { origin });
	expect(hidden).toEqual({ comment_post_ID: '1', comment_parent: '0', [name]: `${origin}/hello/?comment-sent` });
});

it("reports a captcha in WordPress's form", async () => {
	const content = FINISHED.replace('</form>', '<div class="g-recaptcha"></div></form>');
	const { warnings } = await rendered(discussed({ content, isRendered: true }), TO_WORDPRESS);
	expect(warnings).toMatchObject([{ code: 'form-captcha' }]);
});

it('sends comments to a service', async () => {
	const { form, hidden } = await rendered(discussed({ content: COMMENT_BLOCKS }), { forms: SERVICE });
	expect(form.action).toBe(SERVICE.action);
	expect(hidden).toEqual({ comment_post_ID: '1', comment_parent: '0', 'form-name': 'comment', 'form-page': '/hello/' });
});

it('gives the built-in template one form, unless the content has its own', async () => {
	const after = async (options: object, content = '') => {
		const { pages } = await publish(options, discussed({ content }));
		return entryFrame(pages.hello, { site: { href: '/' }, texts: { Comments: 'Comments' } } as never).after;
	};
	const html = await after({ ...TO_WORDPRESS, include: 'core/paragraph', labels: { Reply: 'Antworten' } });
	expect(html).toMatch(
		/data-belowelement="div-comment-5"[^>]*>Antworten<.*<script .*<form action="https:\/\/cms\.example\/wp-comments-post\.php"/s,
	);
	expect(await after(TO_WORDPRESS, COMMENT_BLOCKS)).not.toContain('<form');
	expect(await after({})).not.toMatch(/<form|Reply/);
});

it('reports the form of a source that has no address', async () => {
	const { warnings } = await publish(TO_WORDPRESS, { ...discussed({}), settings: {} });
	expect(warnings).toContainEqual(expect.stringContaining('The comment form would send nothing'));
});
