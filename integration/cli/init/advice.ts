/** What `init` cannot do or decide for the user. */
import { resolve } from 'node:path';
import { PLUGIN_NAMES } from '../../../src/extensions/plugin-names.ts';
import { isInside } from '../../../src/files/is-inside.ts';
import { readTextFile } from '../../../src/files/read-file.ts';
import { literal, propertyOf } from './code.ts';
import { ignoresEnv } from './files.ts';
import type { Folder } from './folder.ts';
import { addCommand, hasPagefind, isAstroTooNew, isInstalledFromOutside, isManifestDamaged } from './packages.ts';
import { withSlashes } from './paths.ts';
import type { Settings, Wishes } from './settings.ts';
import type { Found } from './survey.ts';

interface Facts {
	found: Found;
	folder: Folder;
	settings: Settings;
	wishes: Wishes;
}

type Advice = string | false | undefined;

const guide = (name: string): string => `See node_modules/astro-gutenberg/docs/guides/${name}.md.`;
const listed = (items: readonly string[]): string => new Intl.ListFormat('en').format(items);

export const wantsSearch = ({ hasSearch }: Found, { options }: Settings): boolean =>
	hasSearch || options.some(({ name }) => name === 'layout');

/** What credentials would add for this site. An export has all that they would. */
export function credentialGains({ source, isSignedIn, theme, plugins }: Found): string[] {
	if (source.kind === 'files' || isSignedIn) return [];
	const has = (title: string): boolean => plugins.some((it) => it.title === title);
	const gains: Advice[] = [
		'blocks as they were saved, with all their attributes',
		'synced patterns',
		theme.kind === 'block' ? source.kind === 'rest' && "the theme's templates" : 'the classic menus',
		has('Redirection') && "all of Redirection's rules (as an administrator)",
	];
	return gains.filter((it) => typeof it === 'string');
}

/** For a project that has options already, which are kept even where they differ. */
function onKeptOptions({ folder: { root, astroConfig, optionsFile }, settings }: Facts): Advice {
	if (!astroConfig?.hasIntegration && !optionsFile) return undefined;
	const names = [astroConfig?.name ?? [], optionsFile ?? []].flat();
	const bare = (code: string): string => code.replace(/[\s'"`]/g, '');
	const text = bare(names.map((it) => readTextFile(resolve(root, it))).join());
	const others = settings.options.map((it) => propertyOf(it)).filter((it) => !text.includes(bare(it)));
	return (
		others.length > 0 &&
		`The options in ${names.at(-1)} were kept. For this source, a new project would get ${others.join(', ')}.`
	);
}

function onUnusedSite({ folder: { astroConfig }, wishes: { site } }: Facts): Advice {
	if (!site || !astroConfig || astroConfig.stringOf('site')?.replace(/\/$/, '') === site.origin) return undefined;
	if (astroConfig.sets('site')) return `${astroConfig.name} has a \`site\` already, so --site was not used.`;
	return (
		astroConfig.hasIntegration && `--site was not used. Set \`site: ${literal(site.origin)}\` in ${astroConfig.name}.`
	);
}

function onManifest({ folder: { root } }: Facts): Advice {
	return isManifestDamaged(root) && 'package.json is not valid JSON, so npm cannot read it. Correct it first.';
}

function onNode({ folder: { root } }: Facts): Advice {
	return (
		isAstroTooNew(root) &&
		`The installed Astro does not run on Node ${process.versions.node}. Upgrade Node, or install the older Astro that is named below.`
	);
}

function onStarterPage({ folder: { starterPage } }: Facts): Advice {
	return (
		starterPage &&
		`Delete ${withSlashes(starterPage)}. It looks like Astro's starter page, and it hides WordPress's home page.`
	);
}

function onLayout({ found: { theme, source, home }, folder }: Facts): Advice {
	if (folder.hasOwnPages)
		return `WordPress's pages have a plain built-in layout. Set \`layout\` to one of your own. ${guide('add-a-blog')}`;
	if (theme.frames) return undefined;
	const plain = 'Pages have a plain built-in layout';
	if (source.kind !== 'files')
		return `${plain}, since the site shows a visitor no page of its theme. ${guide('layouts')}`;
	const live = `use the live site${home ? `, ${home.href},` : ''} as \`source\`, and set \`layout: 'theme'\``;
	if (theme.kind === 'classic') return `${plain}, since only WordPress can run a classic theme. For its look, ${live}.`;
	const path = literal(`./themes/${theme.name ?? 'my-theme'}`);
	const copy = `copy its folder from wp-content/themes, and set \`theme: ${path}\` and \`layout: 'theme'\``;
	const look = theme.kind ? `For its look, ${copy}.` : `For a block theme's look, ${copy}. For any theme's, ${live}.`;
	return `${plain}, since the source lacks the theme's files. ${look}`;
}

const onThemeFolder = ({ found }: Facts): Advice => found.theme.passedOver;

function onSite({ found: { home }, folder: { astroConfig }, settings, wishes }: Facts): Advice {
	if (astroConfig?.sets('site')) return undefined;
	if (settings.astro.length === 0) {
		const set = astroConfig?.maySet('site') ? 'Check that `site` is set' : 'Set `site`';
		const address = wishes.site ? literal(wishes.site.origin) : "the site's address";
		return `${set} in Astro's configuration to ${address}. The sitemap and canonical URLs need it.`;
	}
	if (wishes.site || !home) return undefined;
	const { pathname, hostname } = home;
	const base =
		pathname === '/' ? '' : ` To keep WordPress's folder in every address, set Astro's \`base: ${literal(pathname)}\`.`;
	const isLocal = /(?:^|\.)(?:localhost|local|test)$|^\[|^[\d.]+$/.test(hostname);
	const change = isLocal ? "Change it to the new site's" : 'If the new site will have another, change it';
	return `\`site\` is WordPress's own address. ${change} before you deploy.${base}`;
}

function onSecrets({ folder: { root } }: Facts): Advice {
	return !ignoresEnv(root) && 'Add .env to .gitignore before you put credentials in it.';
}

function onExport({ found: { source, home }, folder: { root, publicDir } }: Facts): Advice {
	// Files of block markup have no home.
	const paths = source.kind === 'files' && home ? source.paths.map((it) => resolve(root, it)) : [];
	const holds = 'An export holds drafts, private entries and email addresses.';
	if (paths.some((it) => isInside(resolve(root, publicDir), it)))
		return `${holds} Move it out of ${publicDir}, since Astro publishes every file there.`;
	return paths.some((it) => isInside(root, it)) && `${holds} Keep it out of a public repository.`;
}

function onUploads({ found: { source, uploads, home }, wishes }: Facts): Advice {
	if (source.kind !== 'files' || uploads || !home) return undefined;
	const fate = wishes.network === 'none' ? 'Images are not copied' : `Images are fetched from ${home.host}`;
	return `${fate}. To read them from disk, copy wp-content/uploads and set \`images: { uploads: './uploads' }\`.`;
}

function onPostsPage({ found }: Facts): Advice {
	return (
		found.lacksPostsPage &&
		"An export does not say which page lists the posts. If the site has one, set `settings: { postsPage: 'its-slug' }`."
	);
}

function onForms({ found: { plugins } }: Facts): Advice {
	const titles = plugins
		.map(({ title }) => title)
		.filter((it) => PLUGIN_NAMES.find(({ title }) => title === it)?.isForForms);
	if (titles.length === 0) return undefined;
	const toWordPress = titles.includes('Contact Form 7')
		? "`forms: 'wordpress'` if WordPress stays online on another host than `site`, or "
		: '';
	return `The forms of ${listed(titles)} send nothing yet. Set ${toWordPress}\`forms: { action }\` for a form service. ${guide('forms')}`;
}

function onSearch({ found, folder: { root }, settings }: Facts): Advice {
	const isLacking = wantsSearch(found, settings) && !hasPagefind(root);
	return (
		isLacking && `For a search page, run \`${addCommand(root, 'pagefind')}\`. Without it, search forms are left out.`
	);
}

function onLabels({ found: { languages } }: Facts): Advice {
	const isEnglish = languages.every(({ tag }) => /^en\b/.test(tag));
	return (
		!isEnglish &&
		`Words that the build adds, such as "Next", are English until you set \`labels\`. ${guide('languages')}`
	);
}

function onVercel({ settings }: Facts): Advice {
	const isVercel = settings.options.some(
		({ name, value }) => name === 'redirects' && literal(value).includes('vercel'),
	);
	return (
		isVercel && `If Vercel runs the build, redirects need its adapter: \`npx astro add vercel\`. ${guide('deploy')}`
	);
}

function onOutsideFiles({ found: { source, theme, uploads }, folder: { root } }: Facts): Advice {
	const paths = {
		source: source.kind === 'files' ? source.paths : [],
		theme: [theme.folder],
		'images.uploads': [uploads],
	};
	const outside = Object.entries(paths)
		.filter(([, all]) => all.some((it) => it && !isInside(root, resolve(root, it))))
		.map(([name]) => `\`${name}\``);
	return (
		outside.length > 0 &&
		`The files of ${listed(outside)} are outside the project, so a host or CI lacks them. Move them in before you build there.`
	);
}

function onTarball({ folder: { root } }: Facts): Advice {
	return (
		isInstalledFromOutside(root) &&
		'astro-gutenberg comes from a path outside the project, which a host or CI lacks. Before you build there, install it from its git URL or from a tarball in the project.'
	);
}

const ADVISERS = [
	onKeptOptions,
	onManifest,
	onNode,
	onStarterPage,
	onLayout,
	onThemeFolder,
	onSecrets,
	onUnusedSite,
	onSite,
	onExport,
	onUploads,
	onPostsPage,
	onForms,
	onSearch,
	onLabels,
	onVercel,
	onOutsideFiles,
	onTarball,
];

/** Call it once the files are written. */
export function adviceOn(facts: Facts): string[] {
	return ADVISERS.flatMap((advise) => advise(facts) || []);
}

/** For a project that has the integration already, and so is left as it is. */
export function adviceOnKept(facts: Facts): string[] {
	return [onKeptOptions, onUnusedSite].flatMap((advise) => advise(facts) || []);
}
