import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface PhpRequest {
	/** The file to run, from the root, such as `/index.php`. */
	script: string;
	url: string;
	method: string;
	headers: Record<string, string>;
	body: Uint8Array;
}

export interface Answer {
	httpStatusCode: number;
	headers: Record<string, string[]>;
	bytes: Uint8Array;
}

/** A PHP with a folder of its own, which goes when it closes. Paths are relative to that folder. */
export interface Php {
	/** The folder, as PHP names it. */
	root: string;
	kindOf(path: string): 'file' | 'folder' | undefined;
	readFile(path: string): Uint8Array;
	writeFile(path: string, contents: string | Uint8Array): void;
	/** Runs code that finds its input in the stream named by the constant `INPUT`. A script that fails still answers. */
	evaluate(code: string, input: string, host: string): Promise<{ text: string; errors: string }>;
	request(request: PhpRequest): Promise<Answer>;
	close(): Promise<void>;
}

/** Copies a folder of this machine into PHP's, following links. `skipped` names items at its top to leave out. */
export function copyFolder(php: Php, from: string, to: string, skipped: readonly string[] = []): void {
	for (const name of readdirSync(from)) {
		if (name === '.git' || name === 'node_modules' || skipped.includes(name)) continue;
		const stats = statSync(join(from, name), { throwIfNoEntry: false });
		if (stats?.isDirectory()) copyFolder(php, join(from, name), `${to}/${name}`);
		else if (stats?.isFile()) php.writeFile(`${to}/${name}`, readFileSync(join(from, name)));
	}
}
