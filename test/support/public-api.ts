// Walks the built declarations, from each entry of package.json to all that a user writes or receives.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from './astro.ts';
import { type Editor, type Hover, hoverOf } from './editor.ts';

export interface PublicName extends Hover {
	/** An option is what a user writes in an argument or as a prop. A member is any other property. */
	kind: 'export' | 'option' | 'member';
	name: string;
	/** Such as `gutenberg.images.quality`. It leaves out the indexes of lists and the keys of records. */
	path: string;
	/** The module that an export is from. */
	module?: string;
	/** The same for all paths to one declaration. */
	declaration: ts.Node;
}

/** These hold content, such as blocks or an entry, and no options. */
const DATA_PARAMETERS = /^(?:blocks|added|wanted|list|entry)$/;
const DATA_OPTIONS = /^(?:entry|src|terms|author|parent|include|exclude)$/;

const DIST = join(REPOSITORY, 'dist');
const isOurs = (node: ts.Node) => node.getSourceFile().fileName.startsWith(DIST);

export function publicNames(editor: Editor): PublicName[] {
	const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
	const modules = Object.keys(manifest.exports)
		.filter((entry) => !entry.endsWith('.json'))
		.map((entry) => manifest.name + entry.slice(1));
	const imports = editor.open('ts', modules.map((module) => `import '${module}';`).join('\n'));
	const checker = editor.program().getTypeChecker();
	const found: PublicName[] = [];
	const received = new Set<ts.Type>();
	const describe = (symbol: ts.Symbol) =>
		hoverOf(symbol.getDocumentationComment(checker), symbol.getJsDocTags(checker));

	function visit(given: ts.Type, path: string, kind: 'option' | 'member', above: ts.Type[] = []): void {
		const type = checker.getBaseConstraintOfType(given) ?? given;
		if (above.includes(type) || (kind === 'member' && received.has(type))) return;
		if (kind === 'member') received.add(type);
		const inside = (inner: ts.Type, step = '', innerKind = kind) =>
			visit(inner, path + step, innerKind, [...above, type]);
		if (type.isUnion()) return void type.types.map((it) => inside(it));
		if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return;
		if (checker.isArrayType(type) || checker.isTupleType(type) || type.symbol?.name === 'Promise')
			return void checker.getTypeArguments(type as ts.TypeReference).map((it) => inside(it));
		for (const signature of type.getCallSignatures().filter(({ declaration }) => declaration && isOurs(declaration))) {
			for (const parameter of signature.parameters)
				inside(checker.getTypeOfSymbol(parameter), `(${parameter.name})`, 'member');
			inside(signature.getReturnType(), '()', 'member');
		}
		for (const index of checker.getIndexInfosOfType(type)) inside(index.type);
		for (const property of type.getProperties()) {
			const { name, declarations = [] } = property;
			const declaration = declarations.find(isOurs);
			const value = checker.getTypeOfSymbol(property);
			// The tag of a union's variant, such as `kind: 'term'`, says all by its value.
			if (declaration && !value.isStringLiteral())
				found.push({ kind, name, path: `${path}.${name}`, declaration, ...describe(property) });
			// A key of a mapped type, such as a label, has no declaration that could have a comment.
			if (declaration || declarations.length === 0)
				inside(value, `.${name}`, DATA_OPTIONS.test(name) ? 'member' : kind);
		}
	}

	for (const [index, module] of modules.entries()) {
		const { moduleSpecifier } = editor.program().getSourceFile(imports)!.statements[index] as ts.ImportDeclaration;
		for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)!)) {
			const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
			const { name } = symbol;
			const [declaration, ...overloads] = symbol.declarations as [ts.Declaration, ...ts.Declaration[]];
			const signatures = symbol.valueDeclaration ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
			const comments =
				overloads.length > 0 && signatures.length > 0
					? signatures.map((it) => hoverOf(it.getDocumentationComment(checker), it.getJsDocTags()))
					: [describe(symbol)];
			for (const [at, comment] of comments.entries())
				found.push({
					kind: 'export',
					name,
					path: name,
					module,
					declaration: overloads[at - 1] ?? declaration,
					...comment,
				});
			if (!symbol.valueDeclaration) visit(checker.getDeclaredTypeOfSymbol(symbol), name, 'member');
			for (const signature of signatures) {
				for (const it of signature.parameters)
					visit(checker.getTypeOfSymbol(it), name, DATA_PARAMETERS.test(it.name) ? 'member' : 'option');
				visit(signature.getReturnType(), `${name}()`, 'member');
			}
		}
	}
	return found;
}
