import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.ts'],
		globalSetup: 'test/support/scratch.ts',
		// Some tests run `astro build` or boot WordPress, which is slow on a small machine.
		testTimeout: 300_000,
		hookTimeout: 600_000,
	},
});
