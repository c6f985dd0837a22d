import { xmlExport, xmlItem, xmlMeta, xmlRecord } from '../support/export.ts';

const post = (id: number, slug: string, content: string, ...more: string[]) =>
	xmlItem(
		{
			post_id: id,
			post_name: slug,
			title: slug,
			link: `https://blog.example/${slug}/`,
			post_date: '2024-03-01 10:00:00',
			creator: 'ann',
			content,
		},
		'<category domain="category" nicename="news">News</category><category domain="post_tag" nicename="gulls">Gulls</category>',
		...more,
	);

/** An export with a page of each kind, and a block, a shortcode and an embed that want a component. */
export const EXPORT = xmlExport(
	xmlRecord('wp:author', { author_id: 1, author_login: 'ann', author_display_name: 'Ann' }),
	post(
		1,
		'hello',
		`<!-- wp:heading {"level":3} --><h3 class="wp-block-heading">Tides</h3><!-- /wp:heading -->
<!-- wp:acme/price {"cents":5} --><!-- wp:paragraph --><p>Inside</p><!-- /wp:paragraph --><!-- /wp:acme/price -->
<!-- wp:acme/missing /-->
<!-- wp:shortcode -->[note kind="tip"]Enclosed[/note]<!-- /wp:shortcode -->
<!-- wp:embed {"url":"https://tube.example/w/7"} --><figure class="wp-block-embed"><div class="wp-block-embed__wrapper">
https://tube.example/w/7
</div></figure><!-- /wp:embed -->`,
		xmlMeta('_wp_old_slug', 'hi'),
	),
	post(2, 'parts', 'One<!--nextpage-->Two'),
);
