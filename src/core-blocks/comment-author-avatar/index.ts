import { defineCoreBlock } from '../shared/index.ts';

export const commentAuthorAvatar = defineCoreBlock({ name: 'core/comment-author-avatar', recover: { isLoop: true } });
