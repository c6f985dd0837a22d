export const VIDEO = 'dQw4--9WgXc';

/** An embed block as the editor saves it. */
export function embedBlock(url: string, classes = '', caption = '') {
	const figcaption = caption && `<figcaption class="wp-element-caption">${caption}</figcaption>`;
	return `<!-- wp:embed ${JSON.stringify({ url }).replaceAll('--', '\\u002d\\u002d')} -->
<figure class="wp-block-embed ${classes}"><div class="wp-block-embed__wrapper">
${url.replaceAll('&', '&amp;')}
</div>${figcaption}</figure>
<!-- /wp:embed -->`;
}

export const TWEET = `<blockquote class="twitter-tweet"><p lang="en">Clear skies <a href="https://t.co/a">t.co/a</a></p>&mdash; Night Desk (@desk) <a href="https://twitter.com/desk/status/20?ref_src=x">May 1, 2024</a></blockquote><script async src="https://platform.twitter.com/widgets.js"></script>`;
