/** Reads a user's astro.config without running it, since its packages may not be installed yet, and adds to it. */
import { parse } from '@babel/parser';
import type { ImportDeclaration, Node, ObjectExpression } from '@babel/types';
import { literal, PACKAGE, propertyOf, type Setting } from './code.ts';
import { appendTo, endOf, type Insertion, insert, keyOf, lineEndOf, startOf } from './insert.ts';

export interface AstroConfigFile {
	/** It calls the integration already. */
	hasIntegration: boolean;
	/** Whether it names this option. */
	sets(name: string): boolean;
	/** Whether it names this option, or has a part that cannot be read and may. */
	maySet(name: string): boolean;
	/** An option that is written as a plain string. */
	stringOf(name: string): string | undefined;
	/** The text with the integration and these options of Astro's, unless its shape makes that unsafe. */
	withIntegration(settings: readonly Setting[]): string | undefined;
}

type Member = ObjectExpression['properties'][number];
type Parsed = ReturnType<typeof parse>;
/** A comment has no label. */
type Token = { type: { label?: string }; value?: unknown };

function parsed(text: string): Parsed | undefined {
	try {
		return parse(text, {
			sourceType: 'module',
			plugins: ['typescript'],
			tokens: true,
			createParenthesizedExpressions: true,
		});
	} catch {
		return undefined;
	}
}

/** For each place that has this name, and is no key of an object, the kind of token that follows it. */
function usesOf(file: Parsed, name: string): (string | undefined)[] {
	const tokens = ((file.tokens ?? []) as Token[]).filter(({ type }) => type.label !== undefined);
	return tokens.flatMap(({ type, value }, index) => {
		if (type.label !== 'name' || value !== name) return [];
		const [before, after] = [tokens[index - 1]?.type.label, tokens[index + 1]?.type.label];
		return after === ':' && (before === '{' || before === ',') ? [] : [after];
	});
}

/** The value of a constant that is used only once, so that nothing else can change it. */
function constantOf(file: Parsed, name: string): Node | null | undefined {
	if (usesOf(file, name).length > 2) return undefined;
	return file.program.body
		.flatMap((it) => (it.type === 'VariableDeclaration' && it.kind === 'const' ? it.declarations : []))
		.find(({ id }) => id.type === 'Identifier' && id.name === name)?.init;
}

/** What an expression stands for, less its types, its brackets and `defineConfig`. */
function unwrap(file: Parsed, node: Node | null | undefined): Node | undefined {
	switch (node?.type) {
		case 'ParenthesizedExpression':
		case 'TSAsExpression':
		case 'TSSatisfiesExpression':
			return unwrap(file, node.expression);
		case 'Identifier':
			return unwrap(file, constantOf(file, node.name));
		case 'CallExpression': {
			const isDefine = node.callee.type === 'Identifier' && node.callee.name === 'defineConfig';
			return isDefine ? unwrap(file, node.arguments[0]) : node;
		}
		default:
			return node ?? undefined;
	}
}

/**
 * The member that decides an option: the last of that name, also in a constant that is spread, or a later one whose
 * names are not known.
 */
function memberFor(file: Parsed, config: ObjectExpression, name: string): Member | undefined {
	const deciding = config.properties.flatMap((member) => {
		const spread = member.type === 'SpreadElement' ? unwrap(file, member.argument) : undefined;
		if (spread?.type === 'ObjectExpression') return memberFor(file, spread, name) ?? [];
		return (keyOf(member) ?? name) === name ? member : [];
	});
	return deciding.at(-1);
}

function optionOf(file: Parsed, config: ObjectExpression, name: string): Node | undefined {
	const member = memberFor(file, config, name);
	return member?.type === 'ObjectProperty' && keyOf(member) ? unwrap(file, member.value) : undefined;
}

/** Where a new import goes: on a line after the last one, or else before the first statement and its `@type`. */
function importAt(text: string, file: Parsed, last: ImportDeclaration | undefined, statement: string): Insertion {
	const eol = lineEndOf(text);
	if (last) {
		const restOfLine = /^[ \t]*(?:\/\/.*)?(?=[\r\n]|$)/.exec(text.slice(endOf(last)))?.[0];
		if (restOfLine === undefined) return { at: endOf(last), text: eol + statement + eol };
		return { at: endOf(last) + restOfLine.length, text: eol + statement };
	}
	const [first = file.program] = file.program.body;
	const typed = first.leadingComments?.findLast(({ value }) => value.includes('@type'));
	return { at: startOf(typed ?? first), text: statement + eol + eol };
}

export function readAstroConfig(text: string): AstroConfigFile {
	const file = parsed(text);
	if (!file) {
		const hasIntegration = /['"]astro-gutenberg['"]/.test(text);
		return {
			hasIntegration,
			sets: () => false,
			maySet: () => true,
			stringOf: () => undefined,
			withIntegration: () => undefined,
		};
	}
	const { body } = file.program;
	const imports = body.filter((it) => it.type === 'ImportDeclaration');
	const imported = imports
		.flatMap(({ source, specifiers }) => (source.value === PACKAGE ? specifiers : []))
		.find((it) => it.type === 'ImportDefaultSpecifier' || text.startsWith('default ', startOf(it)))?.local.name;
	const exported = unwrap(file, body.find((it) => it.type === 'ExportDefaultDeclaration')?.declaration);
	const config = exported?.type === 'ObjectExpression' ? exported : undefined;

	return {
		hasIntegration: imported !== undefined && usesOf(file, imported).includes('('),
		sets(name) {
			const members = config ? [...config.properties, memberFor(file, config, name)] : [];
			return members.some((it) => it && keyOf(it) === name);
		},
		maySet: (name) => !config || memberFor(file, config, name) !== undefined,
		stringOf(name) {
			const value = config && optionOf(file, config, name);
			return value?.type === 'StringLiteral' ? value.value : undefined;
		},
		withIntegration(settings) {
			const name = imported ?? ['gutenberg', 'astroGutenberg'].find((it) => usesOf(file, it).length === 0);
			if (!config || !name) return undefined;
			const list = optionOf(file, config, 'integrations');
			const hasList = list?.type === 'ArrayExpression';
			if (!hasList && memberFor(file, config, 'integrations')) return undefined;

			const last = imports.at(-1);
			const quote = last ? text.charAt(startOf(last.source)) : "'";
			const end = last && text.charAt(endOf(last) - 1) !== ';' ? '' : ';';
			const statement = `import ${name} from ${literal(PACKAGE, quote)}${end}`;
			// A spread may set an option, which one that is added after it would replace.
			const members = settings.filter((it) => !memberFor(file, config, it.name)).map((it) => propertyOf(it, quote));
			if (!hasList) members.push(`integrations: [${name}()]`);
			const edited = insert(text, [
				...(imported ? [] : [importAt(text, file, last, statement)]),
				...(hasList ? appendTo(text, list, [`${name}()`]) : []),
				...appendTo(text, config, members),
			]);
			return parsed(edited) && edited;
		},
	};
}
