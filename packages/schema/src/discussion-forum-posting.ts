import { credits, namedPerson, type PersonInput } from './agent.js';
import type { Built, DateInput, Input, Many, Maybe, OneOrMore, Part, Types } from './input.js';
import { images, type ImagesInput, VIDEO, type VideoFields } from './media.js';
import { build, part, type Shape } from './shape.js';

type PostFields = {
  author: Many<PersonInput>;
  datePublished: DateInput;
  comment?: Maybe<Many<Part<'Comment', PostFields>>>;
} & OneOrMore<{ text: string; image: ImagesInput; video: Many<Part<'VideoObject', VideoFields>> }>;

const POST: Shape = {
  type: 'DiscussionForumPosting',
  required: ['author', 'datePublished', 'text or image or video'],
  fields: {
    ...credits,
    author: namedPerson,
    image: images,
    video: part(VIDEO),
    comment: (value, path) => part({ ...POST, type: 'Comment' })(value, path),
  },
};

/** A post on a forum, with its replies under `comment`. */
export function discussionForumPosting<
  const T extends Types<'DiscussionForumPosting' | 'SocialMediaPosting'> = 'DiscussionForumPosting',
>(input: Input<T, PostFields>): Built<T> {
  return build(POST, input);
}
