import { contentHandler } from '@answerwright/publish';
import { pages } from '@/lib/pages';

export const GET = contentHandler({ pages, basePath: '/api/content' });
