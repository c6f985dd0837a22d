import { main } from '../../integration/cli/main.ts';

/** Runs `astro-gutenberg` in a folder, in this process. */
export async function commandIn(cwd: string, ...args: string[]) {
	const [out, err]: string[][] = [[], []];
	const code = await main(args, { cwd, out: (text) => out!.push(text), err: (text) => err!.push(text) });
	return { code, out: out!.join('\n'), err: err!.join('\n') };
}
