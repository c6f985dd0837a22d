import type { AdapterContext } from '../../../src/site/adapter.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import type { Progress } from '../../../src/values/progress.ts';
import type { Snapshot } from './cache.ts';
import type { Survey } from './question.ts';
import type { Session } from './session.ts';

export interface SyncContext<State = unknown> extends Pick<AdapterContext, 'avatars'> {
	session: Session;
	extensions: readonly SourceExtension[];
	/** The last sync, if it can be built on. */
	last: Snapshot<State> | undefined;
	/** In a build. It must end before anything is listed, or an edit between the two would never be noticed. */
	takePulse?(survey: Survey): Promise<void>;
	progress: Progress;
	info(message: string): void;
	warn(message: string, hint?: string): void;
}
