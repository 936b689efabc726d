import { describeScriptRule } from '@answerwright/core/internal';
import { z } from 'zod';

export const nextMetadata = describeScriptRule({
  id: 'next-metadata',
  description: 'Catch mistakes in the metadata exports of a Next.js app',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    maxTitle: z
      .int()
      .positive()
      .default(60)
      .describe('The most characters in a title. A template adds to a short one, so there is no minimum.'),
    minDescription: z.int().min(0).default(50).describe('The fewest characters in a description.'),
    maxDescription: z.int().positive().default(160).describe('The most characters in a description.'),
  }),
  messages: {
    base: {
      message: 'The image “{{url}}” is relative, and the root layout has no metadataBase.',
      help: 'Add metadataBase: new URL(…), or the image may point at localhost.',
    },
    dropsImages: {
      message: 'This openGraph replaces that of {{layout}}, and with it the images.',
      help: 'Repeat `images` here; Next.js does not merge nested fields.',
    },
    title: { message: 'The title has {{length}} characters.', help: 'Keep it to {{maxTitle}}.' },
    description: {
      message: 'The description has {{length}} characters.',
      help: 'Keep it to {{minDescription}}–{{maxDescription}}.',
    },
  },
  docs: {
    why: 'These mistakes build without an error and only show once a link is shared. The rule reads `metadata` and what `generateMetadata` returns in the layouts and pages under `app/`, and looks in the layouts above a file for the images that it inherits.',
    basis: {
      kind: 'vendor documentation',
      detail: 'The Next.js reference for `generateMetadata`. The lengths are a convention.',
    },
    whenNot: 'Outside the App Router.',
    invalid: [{ text: { 'app/layout.tsx': "export const metadata = { openGraph: { images: ['/card.png'] } };" } }],
    valid: [
      {
        text: {
          'app/layout.tsx':
            "export const metadata = {\n  metadataBase: new URL('https://tidewater.example'),\n  openGraph: { images: ['/card.png'] },\n};",
        },
      },
    ],
  },
});
