import { brandFactsHandler } from '@answerwright/publish';
import { record } from '@/lib/site';

export const GET = brandFactsHandler({ record });
