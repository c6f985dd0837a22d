import { expect, it } from 'vitest';
import { block, shown, site, siteWith } from './site.ts';

const comments = (item: string, after = '') =>
	block('comments', {}, `<div class="wp-block-comments">${block('comment-template', {}, item)}${after}</div>`);

it('nests replies, with names and dates', async () => {
	expect(
		await shown(
			comments(block('comment-author-name') + block('comment-date', { format: 'j M' }) + block('comment-edit-link')),
		),
	).toMatchInlineSnapshot(`
		"<div class="wp-block-comments">
		  <ol class="wp-block-comment-template">
		    <li class="comment depth-1 even thread-even" id="comment-1">
		      <div class="wp-block-comment-author-name"> <a href="https://reader.example/" target="_self"> Reader 1
		      <div class="wp-block-comment-date"> <time datetime="2024-05-01T08:05:00+02:00"> <a href="/apple/#comment-1"> 1 May
		      <ol>
		        <li class="alt bypostauthor byuser comment comment-author-ann depth-2 odd" id="comment-2">
		          <div class="wp-block-comment-author-name"> Ann
		          <div class="wp-block-comment-date"> <time datetime="2024-05-02T08:05:00+02:00"> <a href="/apple/#comment-2"> 2 May
		    <li class="comment depth-1 even thread-alt thread-odd" id="comment-3">
		      <div class="wp-block-comment-author-name"> Anonymous
		      <div class="wp-block-comment-date"> <time datetime="2024-05-03T08:05:00+02:00"> <a href="/apple/#comment-3"> 3 May"
	`);
});

it('gives a comment paragraphs, typography and links', async () => {
	expect(
		await shown(comments(block('comment-content'))).then((html) => html.slice(0, html.indexOf('<ol>')).trim()),
	).toMatchInlineSnapshot(`
		"<div class="wp-block-comments">
		  <ol class="wp-block-comment-template">
		    <li class="comment depth-1 even thread-even" id="comment-1">
		      <div class="wp-block-comment-content">
		        <p>
		          It’s “good” — see
		          <a href="https://x.example/a_(b)"> https://x.example/a_(b)
		          .
		        <p>
		          Or (www.x.example),
		          <a href="mailto:me@x.example"> me@x.example
		          <code> http://no.example"
	`);
});

it('titles the comments', async () => {
	expect(
		await shown(
			[{}, { showPostTitle: false }, { showCommentsCount: false, level: 3 }]
				.map((it) => block('comments-title', it))
				.join(''),
		),
	).toMatchInlineSnapshot(`
		"<h2 class="wp-block-comments-title" id="comments">
		  3 responses to “Apple
		  <em> pie
		  ”
		<h2 class="wp-block-comments-title" id="comments"> 3 responses
		<h3 class="wp-block-comments-title" id="comments">
		  Responses to “Apple
		  <em> pie
		  ”"
	`);
});

it('counts comments and links to them', async () => {
	expect(await shown(block('post-comments-count') + block('post-comments-link'))).toMatchInlineSnapshot(`
		"<div class="wp-block-post-comments-count"> 3
		<div class="wp-block-post-comments-link">
		  <a href="/apple/#comments">
		    3 comments
		    <span class="screen-reader-text">
		      on Apple
		      <em> pie"
	`);
});

it('shows nothing where comments are closed and there are none', async () => {
	expect(
		await shown(comments('') + block('post-comments-link') + block('post-comments-form'), 102),
	).toMatchInlineSnapshot(`""`);
});

it('lists the latest comments with excerpts', async () => {
	expect(await shown(block('latest-comments', { commentsToShow: 2 }))).toMatchInlineSnapshot(`
		"<ol class="has-avatars has-dates has-excerpts wp-block-latest-comments">
		  <li class="wp-block-latest-comments__comment">
		    <img alt="" class="avatar avatar-48 photo wp-block-latest-comments__comment-avatar" height="48" width="48">
		    <article>
		      <footer class="wp-block-latest-comments__comment-meta">
		        <span class="wp-block-latest-comments__comment-author"> Anonymous
		        on
		        <a class="wp-block-latest-comments__comment-link" href="/apple/#comment-3">
		          Apple
		          <em> pie
		        <time class="wp-block-latest-comments__comment-date" datetime="2024-05-03T08:05:00+02:00"> May 3, 2024
		      <div class="wp-block-latest-comments__comment-excerpt"> <p> rain falls here often. rain falls here often. rain falls here often. rain falls here often. rain falls here often.…
		  <li class="wp-block-latest-comments__comment">
		    <img alt="" class="avatar avatar-48 photo wp-block-latest-comments__comment-avatar" height="48" width="48">
		    <article>
		      <footer class="wp-block-latest-comments__comment-meta">
		        <a class="wp-block-latest-comments__comment-author" href="/author/ann/"> Ann
		        on
		        <a class="wp-block-latest-comments__comment-link" href="/apple/#comment-2">
		          Apple
		          <em> pie
		        <time class="wp-block-latest-comments__comment-date" datetime="2024-05-02T08:05:00+02:00"> May 2, 2024
		      <div class="wp-block-latest-comments__comment-excerpt"> <p> Thanks"
	`);
});

it('lists comments as a classic theme does in the legacy block', async () => {
	for (const markup of [block('comments', { legacy: true }), block('post-comments')]) {
		const html = await shown(markup);
		expect(html).toContain('<ol class="commentlist">');
		expect(html).toContain('<li class="comment depth-1 even parent thread-even" id="comment-1">');
		expect(html).toContain('<time datetime="2024-05-01T08:05:00+02:00"> May 1, 2024 at 8:05 am');
	}
});

it('leaves out and reports what needs a server', async () => {
	const markup =
		comments(block('comment-reply-link'), block('post-comments-form')) + block('loginout') + block('legacy-widget');
	const { html, diagnostics } = await site.render(markup, 101);
	expect(html).not.toMatch(/<a |<form/);
	expect(html).toMatch(/<div class="wp-block-comment-reply-link" hidden(?:="")?><\/div>/);
	expect(Object.fromEntries(diagnostics.map(({ subject, level }) => [subject, level]))).toEqual({
		'core/comment-reply-link': 'note',
		'core/post-comments-form': 'warning',
		'core/loginout': 'warning',
		'core/legacy-widget': 'warning',
	});
});

it("runs none of a reader's scripts or shortcodes, even with sanitising off", async () => {
	const content =
		'<img src=x onerror=alert(1)><script>alert(1)</script><a href="javascript:alert(1)">Hi</a> [secret] &#91;secret]';
	const reader = { id: 1, entry: 101, authorName: '[secret]', authorUrl: 'javascript:alert(1)', content };
	const { render } = await siteWith(
		{ comments: [reader] },
		{ sanitize: false, shortcodes: { secret: () => 'PRIVATE' } },
	);
	for (const markup of [
		comments(block('comment-author-name') + block('comment-content') + block('avatar', { isLink: true })),
		block('comments', { legacy: true }),
		block('latest-comments'),
		block('latest-comments', { displayContent: 'full' }),
	]) {
		const { html } = await render(markup, 101);
		expect(html).toContain('[secret]');
		expect(html).not.toMatch(/alert|PRIVATE/);
	}
});

it('makes no embed of an address that a reader wrote', async () => {
	const reader = { id: 1, entry: 101, authorName: 'A', content: 'https://www.youtube.com/watch?v=abcdefghijk' };
	const { render } = await siteWith({ comments: [reader] }, { embeds: true });
	const { html } = await render(block('latest-comments') + comments(block('comment-content')), 101);
	expect(html).toContain(reader.content);
	expect(html).not.toContain('embed');
});

it('shows a chain of replies of any length, five levels deep', async () => {
	const chain = Array.from({ length: 6000 }, (_, parent) => ({
		id: parent + 1,
		parent: parent || undefined,
		entry: 101,
		authorName: 'A',
		content: '',
	}));
	const { html } = await (await siteWith({ comments: chain })).render(comments(''), 101);
	expect(html.match(/<li/g)).toHaveLength(6000);
	expect(html.match(/<ol/g)).toHaveLength(5);
});
