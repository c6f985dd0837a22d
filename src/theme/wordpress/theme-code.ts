/**
 * Takes a theme's PHP through the steps in which WordPress loads it for a visitor. Its patterns, stylesheets and scripts
 * were compared with WordPress 7.1 under PHP 8.2 for Twenty Twenty-Two to Twenty Twenty-Five, Ollie, Frost, Powder, Raft,
 * Neve FSE, Extendable, Abisko, Björk, Pulitzer, Tove, and seven themes of WordPress/community-themes.
 */

import { join, relative } from 'node:path';
import type { Registry } from '../../blocks/block-type.ts';
import type { Environment } from '../../site/environment.ts';
import { toCallable } from '../php/calls.ts';
import { nativeClass } from '../php/classes.ts';
import { Evaluator, type Outcome } from '../php/evaluator.ts';
import type { Gap } from '../php/frame.ts';
import { definePhp } from '../php/library/index.ts';
import { emptyClass, fromJson, known, listOf, PhpObject, toJson, Unknown, type Value } from '../php/values.ts';
import { header } from '../theme-files/header.ts';
import { directoryFunctions, type ThemeDirectory } from './directory.ts';
import { ESCAPING } from './escaping.ts';
import { Hooks } from './hooks.ts';
import { postFunctions } from './posts.ts';
import { Registrations } from './registrations.ts';
import { CONSTANTS, conditionalTags, siteFunctions, VERSION } from './site.ts';
import { translationFunctions } from './translations.ts';

export interface BoundAttribute {
	args: unknown;
	attribute: string;
	postId?: number;
	postType?: string;
}

export class ThemeCode {
	readonly directory: ThemeDirectory;
	readonly registered = new Registrations();
	readonly hooks: Hooks;
	/** Where the reading of functions.php, or of one of its callbacks, ended early. */
	readonly halts: Gap[] = [];
	/** What could not be read of the callbacks that enqueue stylesheets and scripts. */
	readonly enqueueGaps: Gap[];
	/** What the theme prints in `<head>`. */
	readonly head: string;
	readonly #php: Evaluator;
	readonly #root: string;
	#postId: number | undefined;
	#bodyClasses: readonly string[] | undefined;

	constructor(directory: ThemeDirectory, environment: Environment, blocks: Registry) {
		const php = new Evaluator(directory);
		const { registered } = this;
		const hooks = new Hooks(php);
		this.directory = directory;
		this.hooks = hooks;
		this.#php = php;
		this.#root = environment.root;
		definePhp(php);
		php.define({
			...ESCAPING,
			...hooks.functions,
			...siteFunctions(php, environment.site.settings),
			...translationFunctions(
				php,
				directory.themes.map(({ folder }) => folder),
				environment,
			),
			...conditionalTags(() => this.#bodyClasses),
			...postFunctions(environment.site, () => this.#postId),
			...directoryFunctions(directory, php),
			...registered.functions(() => php.takeGaps()),
		});
		registered.defineRegistries(php, blocks);
		for (const [name, value] of Object.entries(CONSTANTS)) php.constants.set(name, value);
		php.globals.set('wp_version', { value: VERSION });

		// WordPress's own callbacks are added before a theme's, and so come first at their priority.
		hooks.add('init', () => this.#registerPatternFiles());
		hooks.add('wp_enqueue_scripts', () => {
			for (const call of hooks.calls('enqueue_block_assets')) call([]);
			return Boolean(registered.styles.handles.add('global-styles'));
		});
		const files = directory.themes
			.map((it) => directory.pathOf(it, 'functions.php'))
			.filter((it) => directory.fileOf(it));
		this.#step(files.map((path) => () => php.include(path)));
		for (const action of ['after_setup_theme', 'init', 'wp_loaded', 'wp']) this.#step(hooks.calls(action));
		this.enqueueGaps = this.#step(hooks.calls('wp_enqueue_scripts')).flatMap(({ gaps }) => gaps);
		this.head = this.#step(hooks.calls('wp_head')).reduce((all, { output }) => all + output, '');
	}

	/** The jobs share one limit. One that halts does not stop the others. */
	#step(jobs: Iterable<(args: Value[]) => Value>): Outcome[] {
		const outcomes: Outcome[] = [];
		this.#php.attempt(() => {
			for (const job of jobs) outcomes.push(this.#php.attempt(() => job([])));
			return null;
		});
		this.halts.push(...outcomes.flatMap(({ halt }) => halt ?? []).slice(0, 3));
		return outcomes;
	}

	/** WordPress keeps the first pattern with a slug, and reads a child theme before its parent. */
	#registerPatternFiles(): Value {
		const { directory, registered } = this;
		for (const path of directory.themes.flatMap((theme) => directory.glob(theme, 'patterns/**/*.php'))) {
			const slug = header(directory.read(path) ?? '', 'Slug');
			if (slug && !registered.patterns.has(slug)) registered.patterns.set(slug, { path });
		}
		return null;
	}

	pattern(name: string): { markup: string; gaps: Gap[] } | undefined {
		const pattern = this.registered.patterns.get(name);
		if (!pattern) return undefined;
		const php = this.#php;
		if ('path' in pattern) {
			const { output, gaps } = php.attempt(() => known(php.include(pattern.path, false, { variables: new Map() })));
			return { markup: output, gaps };
		}
		const { content, gaps } = pattern;
		if (!(content instanceof Unknown)) return { markup: typeof content === 'string' ? content : '', gaps };
		return { markup: content.text, gaps: [{ problem: `needs ${content.cause}`, path: '' }, ...gaps] };
	}

	/** A value as the theme's callbacks on a filter change it. What they cannot tell is left out of it. `bodyClasses` tell of the request. */
	filter(name: string, value: unknown, more: readonly unknown[] = [], bodyClasses?: readonly string[]): unknown {
		this.#bodyClasses = bodyClasses;
		let result = value;
		this.#php.attempt(() => {
			result = toJson(this.hooks.filter(name, fromJson(value), more.map(fromJson)));
			return null;
		});
		this.#bodyClasses = undefined;
		return result;
	}

	/** The value that one of the theme's binding sources gives. There is no result if any of its code cannot be read. */
	binding(source: string, { args, attribute, postId, postType }: BoundAttribute): { value: unknown } | undefined {
		const block = new PhpObject(emptyClass('WP_Block'));
		block.properties.set('context', fromJson({ postId, postType }));
		this.#postId = postId ?? 0;
		const php = this.#php;
		const { value, gaps } = php.attempt(() =>
			known(toCallable(this.registered.bindings.get(source), php)([fromJson(args), block, attribute])),
		);
		this.#postId = undefined;
		// WordPress writes `false` as an empty text.
		return gaps.length > 0 ? undefined : { value: value === false ? '' : typeof value === 'object' ? null : value };
	}

	/** What the theme adds to its theme.json with the filter `wp_theme_json_data_theme`. */
	jsonUpdates(json: unknown): unknown[] {
		const updates: unknown[] = [];
		const type = nativeClass('WP_Theme_JSON_Data', {
			get_data: () => fromJson(json),
			update_with: ([data = listOf([])]): Value => {
				updates.push(toJson(data));
				return new PhpObject(type);
			},
		});
		this.#php.attempt(() => this.hooks.filter('wp_theme_json_data_theme', new PhpObject(type)));
		return updates;
	}

	/** A gap as a sentence with no full stop, which names the file from the project's root. */
	describe({ problem, path, line }: Gap): string {
		const place = this.directory.locate(path);
		const file = place && relative(this.#root, join(place.folder, place.file));
		return `${file ? `${file}${line ? `:${line}` : ''}` : 'its code'} ${problem}`;
	}
}
