import { join, relative } from 'node:path';
import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = {
	strict: true,
	noEmit: true,
	allowImportingTsExtensions: true,
	module: ts.ModuleKind.Preserve,
	target: ts.ScriptTarget.ES2023,
	types: [],
};

const host = ts.createCompilerHost(OPTIONS);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
const { fileExists, readFile, getSourceFile } = host;
const parsed = new Map<string, ts.SourceFile | undefined>();

// For the import of `Image.astro`, TypeScript looks for `Image.astro.ts`. It gets a function of that component's `Props`.
const componentOf = (file: string) => file.replace(/\.astro\.ts$/, '.astro');
host.fileExists = (file) => fileExists(componentOf(file));
host.readFile = (file) => {
	const text = readFile(componentOf(file));
	if (file === componentOf(file)) return text;
	return `${text?.split(/^---$/m)[1]}\nexport default function (props: Props): unknown {}`;
};
host.getSourceFile = (file, ...more) => {
	if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...more));
	return parsed.get(file);
};

/** Compiles files as a user's project would, against the built package. Their paths start at this folder. */
export function compile(names: string[]) {
	const pathOf = (name: string) => join(import.meta.dirname, name);
	const program = ts.createProgram(names.map(pathOf), OPTIONS, host);
	const checker = program.getTypeChecker();
	const fileOf = (name: string) => program.getSourceFile(pathOf(name))!;
	const describe = ({ file, start = 0, messageText }: ts.Diagnostic) =>
		`${relative(import.meta.dirname, file!.fileName)}:${file!.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
	return {
		checker,
		exportsOf: (name: string) => checker.getExportsOfModule(checker.getSymbolAtLocation(fileOf(name))!),
		errors: () =>
			names
				.map(fileOf)
				.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
				.map(describe),
	};
}
