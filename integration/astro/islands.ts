import { mkdirSync, writeFileSync } from 'node:fs';
import { extname, isAbsolute, join, relative } from 'node:path';
import type { ComponentUse } from '../../src/blocks/component-options.ts';
import { blockComponents } from '../../src/blocks/options.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { embedComponents } from '../../src/optimize/options.ts';
import { shortcodeComponents } from '../../src/render/text/options.ts';
import type { Options } from '../options/schema.ts';
import { findComponent } from './component-files.ts';

const JSX = ['react', 'preact', 'solid-js', 'qwik'];
const FRAMEWORKS: Readonly<Record<string, readonly string[]>> = {
	'.jsx': JSX,
	'.tsx': JSX,
	'.vue': ['vue'],
	'.svelte': ['svelte'],
};

export interface IslandContext {
	root: string;
	/** Where the generated components go. */
	folder: string;
	/** The names of the project's integrations. */
	integrations: readonly string[];
	hasAdapter: boolean;
}

/**
 * What to import for each of the user's components, by the key that segments call it with. Astro hydrates
 * only a component that it sees imported beside its directive, so each island gets a small generated wrapper.
 */
export function writeIslands(options: Options, context: IslandContext): Map<string, string> {
	const uses = [...blockComponents(options), ...shortcodeComponents(options), ...embedComponents(options)];
	return new Map(uses.map((use, index) => [use.key, moduleFor(use, index, context)]));
}

function moduleFor(use: ComponentUse, index: number, context: IslandContext): string {
	const wrap = (module: string, directives: string, suffix: string): string => {
		const file = join(context.folder, `${use.key.replace(/[^a-z\d]+/gi, '-')}-${index}-${suffix}.astro`);
		const from = isAbsolute(module) ? `./${relative(context.folder, module).replaceAll('\\', '/')}` : module;
		mkdirSync(context.folder, { recursive: true });
		writeFileSync(file, wrapperSource(from, directives));
		return file.replaceAll('\\', '/');
	};
	if (use.server && !context.hasAdapter) {
		throw new GutenbergError(
			'missing-dependency',
			`The component for ${use.key} has \`server: 'defer'\`, which needs a server, and the project has no adapter.`,
			'Run `npx astro add node`, or remove `server` to render it at build time.',
		);
	}
	let module = findComponent(use.component, use.key, context.root);
	const frameworks = frameworksFor(use, context.integrations);
	if (use.client) module = wrap(module, clientDirectives(use, frameworks), 'client');
	// Only an Astro component can be deferred.
	else if (use.server && extname(module) !== '.astro') module = wrap(module, '', 'static');
	return use.server ? wrap(module, 'server:defer', 'server') : module;
}

function wrapperSource(from: string, directives: string): string {
	const tag = `<Component {...Astro.props} ${directives}`;
	return `---
import Component from ${JSON.stringify(from)};
---

{Astro.slots.has('default') ? ${tag}><slot /></Component> : ${tag} />}`;
}

/** Those of the project's frameworks that could render the component. */
function frameworksFor({ key, component }: ComponentUse, integrations: readonly string[]): string[] {
	const possible = FRAMEWORKS[extname(component)];
	const words = integrations.map((name) => `/${name}`);
	const present = (possible ?? Object.values(FRAMEWORKS).flat()).filter((name) =>
		words.some((integration) => integration.includes(`/${name}`)),
	);
	if (present.length > 0 || !possible) return [...new Set(present)];
	throw new GutenbergError(
		'missing-dependency',
		`The component for ${key}, "${component}", needs a UI framework, and the project has no integration for it.`,
		`Run \`npx astro add ${possible[0]}\`${possible.length > 1 ? ', or add the framework that it is written in' : ''}.`,
	);
}

function clientDirectives({ key, component, client = {} }: ComponentUse, frameworks: readonly string[]): string {
	if (extname(component) === '.astro') {
		throw new GutenbergError(
			'invalid-block-definition',
			`The component for ${key}, "${component}", is an Astro component, which cannot take \`client\`.`,
			'Remove `client`. For behaviour in the browser, put a <script> or an island inside that component.',
		);
	}
	const directives = Object.entries(typeof client === 'string' ? { [client]: true } : client);
	return directives
		.map(([name, given]) => {
			const value = name === 'only' && given === true && frameworks.length === 1 ? frameworks[0] : given;
			if (value === true && (name === 'only' || name === 'media')) {
				throw new GutenbergError(
					'invalid-block-definition',
					`The directive \`client: '${name}'\` of ${key} needs a value.`,
					`Write \`client: { ${name}: '${name === 'only' ? 'react' : '(min-width: 40em)'}' }\`.`,
				);
			}
			return value === true ? `client:${name}` : `client:${name}={${JSON.stringify(value)}}`;
		})
		.join(' ');
}
