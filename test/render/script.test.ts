import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { browserScript, compactScript } from '../../src/render/script.ts';

it.each([
	['const a = (b) => {\n\treturn b;\n};\n', 'const a=b=>{return b};'],
	[`// It's a comment.\na('//b', /* c */ [\n\t1,\n],\n);`, `a('//b',[1,]);`],
	['a(`b  (c) => d;}`)', 'a(`b  (c) => d;}`)'],
	[`a('.b  .c', "d 'e' f", 'g\\' h')`, `a('.b  .c',"d 'e' f",'g\\' h')`],
	['a + +b - -c', 'a+ +b- -c'],
])('takes the layout out of %j and keeps its meaning', (source, compact) => {
	expect(compactScript(source)).toBe(compact);
});

const ROOT = new URL('../../', import.meta.url);
const SHARED = ['src/render/each-page.view.js', 'src/render/helpers.view.js'];
const SCRIPTS = globSync('{src,integration}/**/*view.js', { cwd: fileURLToPath(ROOT), ignore: SHARED });

it('finds the scripts', () => expect(SCRIPTS).toContain('src/core-blocks/tabs/view.js'));

it.each(SCRIPTS)(
	'%s listens only for as long as its page is shown, and does nothing that a content security policy refuses',
	(name) => {
		const file = new URL(name, ROOT);
		const code = compactScript(readFileSync(file, 'utf8'));
		expect(code).not.toMatch(/addEventListener|astro:page-load|DOMContentLoaded|on\('(?:load|hashchange)'/);
		if (/setInterval|Observer\(/.test(code)) expect(code).toContain('onLeave(');
		expect(code).not.toMatch(/setAttribute\('(?:style|on)|<[^<>]* (?:style|on\w+)=|javascript:/);
		expect(() => new Script(browserScript(file)().replace('import.meta', 'meta'))).not.toThrow();
	},
);
