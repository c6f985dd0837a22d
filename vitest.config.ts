import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.ts'],
		globalSetup: 'test/support/scratch.ts',
		// These only end a test that hangs. One that runs `astro build` or WordPress can take minutes on a busy machine.
		testTimeout: 900_000,
		hookTimeout: 900_000,
		expect: { poll: { timeout: 240_000, interval: 100 } },
	},
});
