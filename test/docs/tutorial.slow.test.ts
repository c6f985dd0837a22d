import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { get, readFiles, runOrThrow, shellEnv, writeFiles } from '../support/astro.ts';
import { examplesOf } from '../support/docs.ts';
import { folderForTest, packBuilt } from '../support/pack.ts';
import { startWordPress } from '../wordpress/index.ts';

const [values, ...steps] = examplesOf('tutorial.md');
const linesOf = (code: string) => code.trim().split('\n');

/** The tutorial's build may ask any host, so this names none but WordPress's. */
const CONTENT = `global $wp_rewrite;
	$wp_rewrite->set_permalink_structure('/%postname%/');
	flush_rewrite_rules(false);
	update_option('blogname', 'Salt and Rope');
	$url = wp_upload_dir()['baseurl'] . '/sea.png';
	$image = "<!-- wp:image --><figure class='wp-block-image'><img src='$url' alt='The sea'/></figure><!-- /wp:image -->";
	wp_insert_post(['post_title' => 'Tides', 'post_status' => 'publish', 'post_content' => "$image<a href='/gone/'>Gone</a>"]);
	wp_insert_post(['post_title' => 'Unseen', 'post_status' => 'draft']);`;

/** Runs a command that serves until Ctrl+C, and gives the page at `path`. */
async function lookAt(path: string, line: string, cwd: string) {
	const child = spawn('sh', ['-c', line], { cwd, env: shellEnv(), detached: true });
	let log = '';
	for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (log += data));
	try {
		// Astro takes the next port if 4321 is in use.
		const address = /http:\/\/localhost:\d+/;
		await expect.poll(() => log).toMatch(address);
		return await (await get(address.exec(log)![0] + path)).text();
	} finally {
		process.kill(-child.pid!, 'SIGINT');
	}
}

test.skipIf(process.platform === 'win32')(
	'the tutorial works word for word in an empty folder',
	{ timeout: 1_200_000 },
	async () => {
		const wordpress = await startWordPress({ remembers: true });
		onTestFinished(() => wordpress.close());
		const picture = sharp({ create: { width: 900, height: 600, channels: 3, background: 'navy' } });
		wordpress.writeFile('wp-content/uploads/sea.png', await picture.png().toBuffer());
		await wordpress.run(CONTENT);
		const own = { PACKAGE: await packBuilt(), WORDPRESS: wordpress.url };
		expect(linesOf(values!.code).map((line) => line.split('=')[0])).toEqual(Object.keys(own));

		const root = folderForTest();
		const env = { ...own, npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
		const logs: string[] = [];
		let previewed = '';
		for (const { file, code } of steps) {
			if (file) {
				const { user, password } = wordpress.editor;
				writeFiles(root, { [file]: code.replace('=editor', `=${user}`).replace(/".*"/, `"${password}"`) });
				continue;
			}
			for (const line of linesOf(code)) {
				if (line.endsWith(' preview')) previewed = await lookAt('/tides/', line, root);
				else logs.push(await runOrThrow('sh', ['-c', line], root, env));
			}
		}

		expect(logs.join('\n')).toMatch(/Salt and Rope.*twentytwentyfour.*as a visitor/s);
		expect(logs.at(-1)).not.toContain('as a visitor');
		expect(previewed).toMatch(/<header.*Tides.*srcset="\/_gutenberg\/.*<footer/s);
		expect(readFileSync(join(root, 'report.html'), 'utf8')).toContain('messages.md#');
		const files = readFiles(join(root, 'dist'));
		expect(files['sitemap.xml']).toContain('<loc>https://www.example.com/tides/</loc>');
		expect(files).toHaveProperty(['search/index.html']);
		expect(files['tides/index.html']).not.toContain(wordpress.url);
		for (const secret of [wordpress.editor.password, 'Unseen']) expect(JSON.stringify(files)).not.toContain(secret);
	},
);

test("the README starts with the tutorial's commands", () => {
	const commands = steps.filter(({ file }) => !file).flatMap(({ code }) => linesOf(code));
	const [start] = examplesOf('../README.md');
	for (const command of linesOf(start!.code).flatMap((line) => line.split(' && '))) {
		const beginning = command.replace('https://cms.example.com', '"$WORDPRESS"');
		expect(commands).toContainEqual(expect.stringContaining(beginning));
	}
});
