import { Home } from '../../../src/site/paths.ts';
import { type PartChoice, readSitemap, type WordPressSitemap } from '../../../src/site/wordpress-sitemap.ts';
import type { OpenSite } from '../project.ts';

/** WordPress's own sitemap, and that of each language that has a host of its own. A source on disk has none. */
export async function liveSitemap({ source, engine }: OpenSite, choose: PartChoice): Promise<WordPressSitemap> {
	const { publicSite } = source;
	const { home, languages = [] } = engine.site.settings;
	const hosts = languages.flatMap((it) => URL.parse(it.home) ?? []).filter((it) => !new Home(home).hasHost(it));
	const homes = [home, ...hosts.map(({ origin }) => origin)];
	const all = publicSite ? await Promise.all(homes.map((it) => readSitemap(publicSite, it, choose))) : [];
	return {
		files: all.flatMap(({ files }) => files),
		addresses: all.flatMap(({ addresses }) => addresses),
		failed: all.flatMap(({ failed }) => failed),
		isStale: all.some(({ isStale }) => isStale),
	};
}
