// TypeScript's language service on files that exist only in memory, as a user's editor sees the built package.
import { join } from 'node:path';
import { convertToTsx } from '@astrojs/astro2tsx';
import ts from 'typescript';
import { REPOSITORY } from './astro.ts';

const OPTIONS: ts.CompilerOptions = {
	strict: true,
	// As `astro/tsconfigs/strictest` has them.
	exactOptionalPropertyTypes: true,
	noUncheckedIndexedAccess: true,
	allowJs: true,
	checkJs: true,
	noEmit: true,
	skipLibCheck: true,
	allowImportingTsExtensions: true,
	jsx: ts.JsxEmit.Preserve,
	module: ts.ModuleKind.Preserve,
	moduleDetection: ts.ModuleDetectionKind.Force,
	target: ts.ScriptTarget.ES2023,
	types: ['node'],
};

/** What an editor shows under the pointer. */
export interface Hover {
	text: string;
	examples: string[];
	defaultValue?: string;
}

export function hoverOf(text: ts.SymbolDisplayPart[] | undefined, tags: ts.JSDocTagInfo[] = []): Hover {
	const named = (tag: string) => tags.filter(({ name }) => name === tag).map((it) => ts.displayPartsToString(it.text));
	return { text: ts.displayPartsToString(text), examples: named('example'), defaultValue: named('default')[0] };
}

export function openEditor() {
	const files = new Map<string, string>();
	// For `Image.astro`, TypeScript looks for `Image.astro.tsx`. It gets what Astro's language server makes of the component.
	const sourceOf = (path: string) => path.replace(/\.astro\.tsx$/, '.astro');
	const readFile = (path: string) => {
		const text = files.get(path) ?? ts.sys.readFile(sourceOf(path));
		return text === undefined || path === sourceOf(path) ? text : convertToTsx(text, { filename: sourceOf(path) }).code;
	};
	const service = ts.createLanguageService({
		getCompilationSettings: () => OPTIONS,
		getCurrentDirectory: () => REPOSITORY,
		getDefaultLibFileName: ts.getDefaultLibFilePath,
		getProjectVersion: () => String(files.size),
		getScriptFileNames: () => [...files.keys()],
		getScriptVersion: () => '',
		getScriptSnapshot(path) {
			const text = readFile(path);
			return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
		},
		fileExists: (path) => files.has(path) || ts.sys.fileExists(sourceOf(path)),
		readFile,
	});
	const program = () => service.getProgram()!;

	return {
		program,
		/** Opens a new file and gives its path. That is inside the package, which can import itself by its name. */
		open(extension: string, text: string): string {
			const path = join(REPOSITORY, `example-${files.size}.${extension.replace('astro', 'astro.tsx')}`);
			files.set(path, text);
			return path;
		},
		completionsAt: (path: string, at: number) => service.getCompletionsAtPosition(path, at, {})!.entries,
		errorsIn: (path: string) =>
			[...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(({ messageText }) =>
				ts.flattenDiagnosticMessageText(messageText, '\n'),
			),
		/** What it shows at each place outside the imports where the file has this name. */
		hoversOver(path: string, name: string): Hover[] {
			const starts: number[] = [];
			const visit = (node: ts.Node): void => {
				if (ts.isIdentifier(node) && node.text === name) starts.push(node.getStart());
				else if (!ts.isImportDeclaration(node)) node.forEachChild(visit);
			};
			visit(program().getSourceFile(path)!);
			return starts
				.map((at) => service.getQuickInfoAtPosition(path, at))
				.map((it) => hoverOf(it?.documentation, it?.tags));
		},
	};
}

export type Editor = ReturnType<typeof openEditor>;
