// `npm run wordpress`: serves a real WordPress until it is stopped. PORT chooses the port.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ChoiceError } from './choices.ts';
import { addDemoThumbnails, importDemo } from './demo.ts';
import { startWordPress, type WordPressOptions } from './index.ts';
import { lackOfPhp } from './system-php.ts';

const USAGE = `Usage: npm run wordpress -- [--wordpress DIR] [--export FILE] [--theme NAME-OR-DIR] [--plugin DIR]...

  --wordpress DIR      The folder of a WordPress to run in place of the bundled 6.5.
  --export FILE        An export to import in place of the demo's English edition. Its files come from "uploads" beside it.
  --theme NAME-OR-DIR  A theme of that WordPress, or a theme's folder.
  --plugin DIR         The folder of a plugin to activate. Repeat it for more.

PORT in the environment chooses the port.`;

const AVATAR =
	'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="#ccc"/></svg>';
const LOCAL_AVATARS = `file_put_contents(WPMU_PLUGIN_DIR . '/local-avatars.php', $input['plugin']);
	file_put_contents(WP_CONTENT_DIR . '/avatar.svg', $input['picture']);`;

function readFlags(): WordPressOptions & { help?: boolean } {
	const text = { type: 'string' } as const;
	const plugin = { ...text, multiple: true } as const;
	try {
		const { values } = parseArgs({
			options: { wordpress: text, export: text, theme: text, plugin, help: { type: 'boolean', short: 'h' } },
		});
		return { ...values, plugins: values.plugin };
	} catch (error) {
		throw new ChoiceError(`${(error as Error).message}\n\n${USAGE}`);
	}
}

function readPort(): number {
	const port = Number(process.env.PORT ?? 0);
	if (Number.isInteger(port) && port >= 0 && port < 65536) return port;
	throw new ChoiceError(`PORT is ${process.env.PORT}, which is no port. Give a number, or unset it for a free one.`);
}

// A signal would end the process without its `exit` handlers, which stop PHP and delete its folder.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

try {
	const { help, ...choices } = readFlags();
	if (help) console.log(USAGE);
	else {
		// npm runs a script in the project's root, and says here where it was called.
		const base = process.env.INIT_CWD;
		const wordpress = await startWordPress({
			...choices,
			base,
			port: readPort(),
			php: lackOfPhp() ? 'wasm' : 'system',
		});
		if (choices.export === undefined) {
			await importDemo(wordpress);
			await addDemoThumbnails(wordpress);
		}
		await wordpress.run(LOCAL_AVATARS, {
			plugin: readFileSync(new URL('local-avatars.php', import.meta.url), 'utf8'),
			picture: AVATAR,
		});
		console.log(JSON.stringify({ version: 1, url: wordpress.url, ...wordpress.editor }));
	}
} catch (error) {
	if (error instanceof ChoiceError) console.error(error.message);
	else if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
		console.error(`The port ${process.env.PORT} is taken. Set PORT to another, or unset it for a free one.`);
	} else throw error;
	process.exit(1);
}
