import type { Question, Survey } from '../connection/question.ts';
import { folderOn } from '../connection/values.ts';
import { frontPage } from '../pulse/questions.ts';
import { RECENT_ENTRIES, RECENT_RECORDS } from './queries.ts';

/** With the REST API open, WPGraphQL adds only the types that it alone has. */
export function graphSurvey(endpoint: URL, home: string | undefined, hasRest: boolean): Survey {
	const url = endpoint.href;
	const entries: Question = { about: 'Entries', kind: 'graphql', url, query: RECENT_ENTRIES, isNeeded: !hasRest };
	if (hasRest) return { questions: [entries] };
	const others: Question = { about: 'Terms, authors, comments or menus', kind: 'graphql', url, query: RECENT_RECORDS };
	const folder = folderOn(endpoint, home);
	return { questions: [entries, others, ...frontPage(folder)], cron: new URL('wp-cron.php', folder).href };
}
