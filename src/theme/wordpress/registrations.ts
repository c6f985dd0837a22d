/** What a theme's code registers with WordPress. */

import type { Registry } from '../../blocks/block-type.ts';
import { remembered } from '../../values/collections.ts';
import { nativeClass } from '../php/classes.ts';
import type { Gap, Machine } from '../php/frame.ts';
import { jsonEncode } from '../php/library/index.ts';
import {
	fromJson,
	isArray,
	type Library,
	type PhpArray,
	PhpObject,
	toArray,
	toText,
	type Value,
	valuesOf,
} from '../php/values.ts';
import { Queue } from './queue.ts';

/** A pattern is its content, or a file that prints it. `gaps` are those that arose while its content was put together. */
export type Pattern = { content: Value; gaps: Gap[] } | { path: string };

export class Registrations {
	readonly styles = new Queue(/^(?:wp-|global-styles$|dashicons$|classic-theme-styles$|core-block-supports$)/);
	readonly scripts = new Queue(/^(?:wp-|jquery|underscore$|imagesloaded$|masonry$|comment-reply$)/);
	readonly modules = new Queue(/^@wordpress\//);
	readonly patterns = new Map<string, Pattern>();
	/** The properties of each block style, by block type and name. */
	readonly blockStyles = new Map<string, Map<string, PhpArray>>();
	/** The handles that `wp_enqueue_block_style()` loads with each block type. */
	readonly blockHandles = new Map<string, Set<string>>();
	/** The callback of each binding source. */
	readonly bindings = new Map<string, Value>();
	readonly supports = new Set<string>();

	#enqueueWithBlock([block, given]: Value[]): Value {
		const args = toArray(given);
		if (args.get('src')) this.styles.register(['handle', 'src', 'deps', 'ver', 'media'].map((key) => args.get(key)));
		const handle = toText(args.get('handle'));
		if (args.has('path')) this.styles.get(handle)?.data.set('rtl', 'replace');
		remembered(this.blockHandles, toText(block), () => new Set<string>()).add(handle);
		return null;
	}

	/** `takeGaps` gives those that arose since it was last called. */
	functions(takeGaps: () => Gap[]): Library {
		return {
			...this.styles.functions('style'),
			...this.scripts.functions('script'),
			...this.modules.functions('script_module'),
			wp_localize_script: ([handle, name, data]) => {
				const script = this.scripts.get(toText(handle));
				// It keeps this mark if the data cannot be read.
				script?.data.set('isPartial', true);
				// WordPress turns the numbers and booleans at the top into strings.
				const texts = new Map([...toArray(data)].map(([key, it]) => [key, isArray(it) ? it : toText(it)]));
				script?.before.push(`var ${toText(name)} = ${jsonEncode([texts])};`);
				return script?.data.delete('isPartial') ?? false;
			},
			wp_enqueue_block_style: (args) => this.#enqueueWithBlock(args),
			register_block_style: ([blocks, given]) => {
				const style = toArray(given);
				for (const block of valuesOf(blocks)) {
					remembered(this.blockStyles, toText(block), () => new Map()).set(toText(style.get('name')), style);
				}
				return true;
			},
			unregister_block_style: ([block, name]) => this.blockStyles.get(toText(block))?.delete(toText(name)) ?? false,
			register_block_pattern: ([name, given]) => {
				const properties = isArray(given) ? given : new Map([['content', given ?? null]]);
				const path = properties.get('filePath');
				const content = properties.get('content') ?? null;
				this.patterns.set(toText(name), path ? { path: toText(path) } : { content, gaps: takeGaps() });
				return true;
			},
			unregister_block_pattern: ([name]) => this.patterns.delete(toText(name)),
			register_block_bindings_source: ([name, source]) =>
				Boolean(this.bindings.set(toText(name), toArray(source).get('get_value_callback') ?? null)),
			add_theme_support: ([feature]) => Boolean(this.supports.add(toText(feature))),
			remove_theme_support: ([feature]) => this.supports.delete(toText(feature)),
			current_theme_supports: ([feature]) => this.supports.has(toText(feature)),
		};
	}

	/** WordPress's registries, which a theme asks what is there. */
	defineRegistries(php: Machine, blocks: Registry): void {
		const registries: Record<string, () => string[]> = {
			WP_Block_Type_Registry: () => blocks.all().map(({ name }) => name),
			WP_Block_Patterns_Registry: () => [...this.patterns.keys()],
			WP_Block_Pattern_Categories_Registry: () => [],
		};
		for (const [name, list] of Object.entries(registries)) {
			const has = (it?: Value): boolean => list().includes(toText(it));
			const type = nativeClass(name, {
				get_instance: (): Value => new PhpObject(type),
				is_registered: ([it]) => has(it),
				get_registered: ([it]) => (has(it) ? fromJson({ name: toText(it) }) : null),
				get_all_registered: () => fromJson(list().map((it) => ({ name: it }))),
			});
			php.classes.set(name.toLowerCase(), () => type);
		}
	}
}
