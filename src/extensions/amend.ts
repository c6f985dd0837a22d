import type { AmendContext } from '../site/amendment.ts';
import type { SourceSite } from '../site/source.ts';

/** The source as its plugins have it. Each extension sees what those before it made. */
export async function amendSource(loaded: SourceSite, context: AmendContext): Promise<SourceSite> {
	let source = loaded;
	for (const { name, title = name, source: rules } of context.options.extensions) {
		const amendment = await rules?.amend?.(source, context);
		if (!amendment) continue;
		const { outcome, data, ...members } = amendment;
		source = {
			...source,
			...members,
			plugins: [...(source.plugins ?? []), { title, outcome }],
			extensionData: { ...source.extensionData, [name]: data },
		};
	}
	return source;
}
