/** Called by whatever starts Astro, a browser or WordPress, so that none of them creeps into the quick tier. */
export function refuseInQuickTier(what: string) {
	if (process.env.TEST_TIER !== 'quick') return;
	throw new Error(`A quick test cannot start ${what}. Move the test to a file named *.slow.test.ts.`);
}
