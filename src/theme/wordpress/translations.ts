import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { Environment } from '../../site/environment.ts';
import { remembered } from '../../values/collections.ts';
import type { Evaluator } from '../php/evaluator.ts';
import { type Callable, type Library, toInteger, toText, type Value } from '../php/values.ts';
import { fileInside } from '../theme-files/file-inside.ts';
import { styleHeader } from '../theme-files/header.ts';
import { type Catalog, readCatalog } from './catalog.ts';
import { escapeText } from './escaping.ts';

/** The file of a language in a folder. A site may name only the language, as `de`, where the file is `de_DE.mo`. */
function fileOfLanguage(folder: string, prefix: string, language: string): string | undefined {
	const locale = language.replace('-', '_');
	const names = existsSync(folder) ? readdirSync(folder).sort() : [];
	const starts = [`${locale}.`, `${locale}_${locale.toUpperCase()}.`, `${locale}_`].map((it) => prefix + it);
	const [name] = starts.flatMap((start) => names.filter((it) => it.startsWith(start) && it.endsWith('.mo')));
	return name && fileInside(folder, name);
}

/** A text domain's translations: those that WordPress installed in `wp-content/languages`, else a theme's own. */
function catalogOf(domain: string, folders: readonly string[], { site, root, report }: Environment): Catalog {
	const { language } = site.settings;
	const owners = folders.filter((folder) => (styleHeader(folder, 'Text Domain') ?? basename(folder)) === domain);
	const [file] = owners.flatMap((folder) => {
		const own = join(folder, basename(styleHeader(folder, 'Domain Path') ?? 'languages'));
		const places = [
			[join(folder, '../../languages/themes'), `${domain}-`],
			[own, ''],
			[own, `${domain}-`],
		] as const;
		return places.flatMap(([place, prefix]) => fileOfLanguage(place, prefix, language) ?? []);
	});
	const catalog = file ? readCatalog(readFileSync(file)) : new Map();
	if (catalog) return catalog;
	const subject = relative(root, file ?? '');
	report({
		code: 'theme-file',
		subject,
		message: `${subject} is damaged or is no gettext file, so the theme's texts are not translated.`,
		hint: 'Copy the file from WordPress again, or make it from its .po file with msgfmt.',
	});
	return new Map();
}

/** `folders` has a child theme first. */
export function translationFunctions(php: Evaluator, folders: readonly string[], environment: Environment): Library {
	const catalogs = new Map<string, Catalog>();
	const catalogFor = (domain?: Value): Catalog =>
		remembered(catalogs, toText(domain), (name) => catalogOf(name, folders, environment));
	const formsOf = (text?: Value, context?: Value, domain?: Value): string[] | undefined =>
		catalogFor(domain).get(context ? `${toText(context)}\x04${toText(text)}` : toText(text));
	const translate = (text?: Value, context?: Value, domain?: Value): string =>
		(toText(text) && formsOf(text, context, domain)?.[0]) || toText(text);

	function plural([one, many, count, context, domain]: (Value | undefined)[]): string {
		const forms = formsOf(one, context, domain);
		const rule = /plural=([\sn\d%<>=!&|?:()]+)/.exec(catalogFor(domain).get('')?.[0] ?? '')?.[1] ?? 'n != 1';
		const variables = new Map([['n', { value: toInteger(count) }]]);
		// The rule is in C, whose chains of `?:` group from the right.
		const branches = rule.replaceAll('n', '$n').split(':');
		const code = `<?php return (${branches.join(':(')}${')'.repeat(branches.length)};`;
		const form = forms?.[toInteger(php.read(code, '', { variables }))];
		return form || toText(toInteger(count) === 1 ? one : many);
	}

	const plain: Callable = ([text, domain]) => translate(text, null, domain);
	const inContext: Callable = ([text, context, domain]) => translate(text, context, domain);
	const escaped =
		(get: Callable): Callable =>
		(args) =>
			escapeText(toText(get(args)));
	const printed =
		(get: Callable): Callable =>
		(args) => {
			php.print(get(args));
			return null;
		};
	return {
		'__ translate': plain,
		_x: inContext,
		_e: printed(plain),
		_ex: printed(inContext),
		'esc_html__ esc_attr__': escaped(plain),
		'esc_html_x esc_attr_x': escaped(inContext),
		'esc_html_e esc_attr_e': printed(escaped(plain)),
		_n: ([one, many, count, domain]) => plural([one, many, count, null, domain]),
		_nx: plural,
	};
}
