import { GutenbergError, messageOf } from '../../../src/errors/error.ts';
import { builtInExtensions } from '../../../src/extensions/built-in.ts';
import type { AdapterContext, ContentAdapter } from '../../../src/site/adapter.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { createProgress } from '../../../src/values/progress.ts';
import { Access } from '../connection/access.ts';
import { cacheFile, outdated, readCache, type Snapshot, writeCache } from '../connection/cache.ts';
import { NEW_PASSWORD, readLogin } from '../connection/credentials.ts';
import type { LiveSettings } from '../connection/options.ts';
import type { Survey } from '../connection/question.ts';
import { createSession, type Session } from '../connection/session.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { withoutHidden } from '../content/published.ts';
import { createPluginApi } from '../public-pages/plugin-api.ts';
import { createPublicSite, type FileWatcher } from '../public-pages/public-site.ts';
import type { VisitorState } from '../public-pages/renderings.ts';
import { addAnswers, addFile, changesSince, type Pulse } from '../pulse/pulse.ts';
import { withEarlierLinks } from './earlier-links.ts';
import { checkOutputs } from './edited-output.ts';
import type { CheckState } from './visitor-check.ts';

export interface Protocol<State> {
	name: 'rest' | 'graphql';
	/** What a login would add, to end the sentence "Credentials would add …". */
	gains: string;
	sync(context: SyncContext<State>): Promise<Omit<Snapshot<State>, 'isSignedIn'>>;
	/** Adds what is not stored. There is no session when the network is off. */
	finish(snapshot: Snapshot<State>, session: Session | undefined, extensions: readonly SourceExtension[]): SourceSite;
}

/** What every protocol may keep between syncs. */
export interface SyncState {
	root?: string;
	namespaces?: string[];
	check?: CheckState;
	visitor?: VisitorState;
}

type LiveSync = Required<Pick<ContentAdapter, 'load' | 'changesSince'>>;

/** What an adapter needs to sync a live site into a cache, whole or not at all. `name` is the site's, for messages. */
export function liveSync<State extends SyncState>(
	protocol: Protocol<State>,
	settings: LiveSettings,
	name: string,
): LiveSync {
	// `astro dev` loads a source again and again.
	const said = new Set<string>();

	async function load(context: AdapterContext): Promise<SourceSite> {
		const info = (message: string): void => {
			if (!said.has(message)) context.info(message);
			said.add(message);
		};
		const file = cacheFile(context.cacheDir, protocol.name, settings.url);
		const cached = await readCache<State>(file);
		const { extensions = builtInExtensions() } = context;
		const showsGravatars = context.avatars === 'gravatar';
		const publicPart = (site: SourceSite): SourceSite => withoutHidden(site, showsGravatars, extensions);
		const finish = (snapshot: Snapshot<State>, pulse?: Pulse): SourceSite => {
			const sessionWith = (access?: Access): Session | undefined => {
				const session = context.network === 'none' ? undefined : createSession(settings, context, access);
				session?.languageHosts.add(snapshot.site.languages);
				return session;
			};
			const watch: FileWatcher | undefined = pulse && ((...file) => addFile(pulse, ...file));
			const publicSite = createPublicSite(snapshot, context.cacheDir, sessionWith(new Access(settings)), watch);
			const pluginApi = createPluginApi(snapshot, context.cacheDir, sessionWith(new Access(settings)));
			return { ...protocol.finish(snapshot, sessionWith(), extensions), publicSite, pluginApi };
		};
		if (context.network === 'none') {
			if (typeof cached === 'string') {
				throw new GutenbergError(
					'network-off',
					`network is 'none', and the cached copy of ${name} is ${cached === 'missing' ? cached : 'damaged or from another version'}.`,
					"Build once with network: 'all' or 'source', and keep Astro's cache folder.",
				);
			}
			if (!cached.isOutdated) return finish(cached);
			info(
				`The cached copy of ${name} is from a version that checked less for private content. Build once with network: 'all' or 'source' to check it again.`,
			);
			return finish({ ...cached, site: publicPart(cached.site) });
		}
		if (cached === 'unusable')
			info(`The cached copy of ${name} is damaged or from another version. Fetching it again.`);

		const isSignedIn = readLogin(settings, context.env) !== undefined;
		const own = typeof cached !== 'string' && cached.isSignedIn === isSignedIn ? cached : undefined;
		const last = own && showsGravatars && !own.showsGravatars ? outdated(own) : own;
		const session = createSession(settings, context, new Access(settings, last?.readable, file));
		const progress = createProgress(`Syncing ${name}`, 3000, context.info);
		const pulse: Pulse | undefined = context.onPulse && { isSignedIn, asked: [] };
		let snapshot: Snapshot<State>;
		try {
			const { warn, avatars } = context;
			const outputs = last && (await checkOutputs(last, createSession({ ...settings, retries: 0 }, context)));
			// A session of its own, so that what a question meets has no part in what the sync takes for closed.
			const takePulse = pulse && ((survey: Survey) => addAnswers(pulse, survey, createSession(settings, context)));
			const means = { session, extensions, progress, info, warn, avatars, takePulse };
			const synced = await protocol.sync({ ...means, last: outputs?.last });
			const note = outputs?.noteFor(synced, file);
			if (note) info(note);
			const { readable } = session.access;
			const site = withEarlierLinks(publicPart(synced.site), typeof cached === 'string' ? undefined : cached.site);
			snapshot = { ...synced, site, isSignedIn, showsGravatars, readable };
		} catch (error) {
			session.abort();
			throw error;
		}
		await writeCache(file, snapshot).catch((error) =>
			context.warn(
				`The copy of ${name} could not be cached: ${messageOf(error)}`,
				"Free some space, or make Astro's cache folder writable.",
			),
		);
		if (!isSignedIn) {
			info(
				`Read ${name} as a visitor, who gets only finished HTML. Credentials would add ${protocol.gains}. ${NEW_PASSWORD}`,
			);
		}
		context.onPulse?.(pulse);
		return finish(snapshot, pulse);
	}
	return {
		load,
		changesSince: (pulse, context) => changesSince(pulse as Pulse, createSession(settings, context)),
	};
}
