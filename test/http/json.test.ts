import { expect, it } from 'vitest';
import { readJson } from '../../src/http/json.ts';

const json = '[{"id":1,"title":"a ] \\" }"},{"id":2}]';

it.each([
	['byte-order marks', `\uFEFF\uFEFF${json}`],
	['a notice in HTML', `<br />\n<b>Notice</b>:  Undefined index in <b>/a.php</b> on line <b>3</b><br />\n${json}`],
	['a notice that quotes JSON', `\nWarning: bad {"key":"${'x'.repeat(99)}"} and $a["b"] in a.php on line 3\n${json}`],
	['a cache comment', `${json}\n<!-- Cached in 0.2 s -->`],
])('reads JSON beside %s', (_, body) => {
	expect(readJson(Buffer.from(body))).toEqual(JSON.parse(json));
});

it.each([
	['a body that is cut short', json.slice(0, -1)],
	['a list that a notice broke', '[{"id":1},\nNotice: oops\n{"id":2}]'],
	['a page with JSON in a script', `<!DOCTYPE html><script>\n${json}\n</script>`],
	['a fatal error that quotes an array', 'Fatal error: f([]) failed in a.php'],
	['an empty body', ''],
])('finds no JSON in %s', (_, body) => {
	expect(readJson(body)).toBeUndefined();
});
