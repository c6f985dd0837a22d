import { expect, it } from 'vitest';
import { compactScript } from '../../src/render/script.ts';

it.each([
	['const a = (b) => {\n\treturn b;\n};\n', 'const a=b=>{return b};'],
	[`// It's a comment.\na('//b', /* c */ [\n\t1,\n],\n);`, `a('//b',[1,]);`],
	['a(`b  (c) => d;}`)', 'a(`b  (c) => d;}`)'],
	[`a('.b  .c', "d 'e' f", 'g\\' h')`, `a('.b  .c',"d 'e' f",'g\\' h')`],
	['a + +b - -c', 'a+ +b- -c'],
])('takes the layout out of %j and keeps its meaning', (source, compact) => {
	expect(compactScript(source)).toBe(compact);
});
