import type { EngineOptions } from '../options.ts';
import type { Report } from '../report/diagnostic.ts';
import type { Site } from './model.ts';
import type { SourceSite } from './source.ts';

/** Keeps what is published, and indexes it. */
export function createSite(_source: SourceSite, _options: EngineOptions, _report: Report): Site {
	const settings = { title: '', tagline: '', home: 'https://wordpress.invalid', language: 'en-US', timeZone: 'UTC' };
	return { settings, url: (path: string) => settings.home + path } as Site;
}
