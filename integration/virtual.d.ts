declare module 'virtual:astro-gutenberg/components' {
	export const components: Record<string, (props: object) => unknown>;
}

declare module 'virtual:astro-gutenberg/templates' {
	type Component = (props: object) => unknown;
	export const Layout: Component;
	export const hasOwnLayout: boolean;
	export const templates: Map<string, Component>;
}

declare module 'virtual:astro-gutenberg/shell' {
	const Shell: (props: { page: import('./publish/types.ts').PageData }) => unknown;
	export default Shell;
}

declare module 'virtual:astro-gutenberg/server' {
	export const openServer: (() => Promise<import('./publish/host.ts').Answerer>) | undefined;
}

declare module 'virtual:astro-gutenberg/redirects' {
	export const rules: import('./publish/redirects/host-rules.ts').HostRule[];
}
