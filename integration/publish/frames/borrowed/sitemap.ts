import { Home } from '../../../../src/site/paths.ts';
import type { PartChoice } from '../../../../src/site/wordpress-sitemap.ts';
import { isInShard } from '../../../options/shard.ts';
import type { OpenSite } from '../../project.ts';
import { liveSitemap } from '../../sitemap/live-sitemap.ts';

/** The archives of terms and authors in WordPress's sitemap. The other parts of a split build have the rest. */
export async function archivesInSitemap(open: OpenSite): Promise<string[]> {
	const { site } = open.engine;
	const names = ['author', ...site.taxonomies().map(({ name }) => name)];
	const choose: PartChoice = ({ name = '', listsTerms }) => (listsTerms || names.includes(name) ? undefined : false);
	const home = new Home(site.settings.home);
	return (await liveSitemap(open, choose)).addresses
		.filter(
			({ url, part }) =>
				choose(part) !== false && isInShard(home.pathOf(new URL(url)) ?? url, open.project.options.shard),
		)
		.map(({ url }) => url);
}
