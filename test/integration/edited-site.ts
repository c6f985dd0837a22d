import type { SourceSite } from '../../src/site/source.ts';
import { paragraph, sampleSite } from './sample-site.ts';

const page = (id: number, slug: string, content: string) => ({
	id,
	type: 'page',
	slug,
	link: `/${slug}/`,
	title: slug,
	content,
});
const loop =
	'<!-- wp:query {"queryId":1,"query":{"perPage":2,"postType":"post"}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- wp:post-excerpt /--><!-- wp:post-terms {"term":"category"} /--><!-- wp:post-author-name /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->';
export const start = (): SourceSite =>
	structuredClone({
		...sampleSite,
		entries: [
			...sampleSite.entries,
			{ id: 30, type: 'wp_block', content: paragraph('From the pattern.') },
			{
				id: 31,
				type: 'wp_navigation',
				content: '<!-- wp:navigation-link {"label":"About","url":"https://cms.example/about/"} /-->',
			},
			{ id: 32, type: 'wp_block', content: paragraph('In the footer.') },
			page(40, 'patterned', '<!-- wp:block {"ref":30} /-->'),
			page(41, 'loop', loop),
			page(
				42,
				'lists',
				'<!-- wp:latest-posts /--><!-- wp:categories {"showPostCounts":true} /--><!-- wp:tag-cloud /--><!-- wp:archives /--><!-- wp:calendar /--><!-- wp:latest-comments /--><!-- wp:page-list /--><!-- wp:breadcrumbs /-->',
			),
			page(43, 'menu', '<!-- wp:navigation {"ref":31} /-->'),
			page(44, 'card', 'https://cms.example/2024/first/'),
		],
	});
export const entryOf = (site: SourceSite, id: number) => site.entries.find((entry) => entry.id === id)!;
