import { describeScriptRule } from '@answerwright/core/internal';

const script = (json: string): Record<string, string> => ({
  'page.tsx': `<script type="application/ld+json" dangerouslySetInnerHTML={{ __html: ${json} }} />;`,
});

export const jsonldEscape = describeScriptRule({
  id: 'jsonld-escape',
  description: 'Disallow bare JSON.stringify in a JSON-LD script',
  severity: { recommended: 'error' },
  messages: {
    bare: {
      message:
        'JSON.stringify does not escape “<”, so text with “</script>” in it would end this script and run as HTML.',
      help: 'Use serialize from @answerwright/schema.',
    },
  },
  docs: {
    why: 'A review, a title or a name with `</script>` in it breaks out of the element. The rule looks at JSX, template literals and joined strings, also through a constant.',
    basis: { kind: 'specification', detail: 'The HTML Standard’s restrictions on the contents of script elements.' },
    whenNot: 'When a later step escapes the output.',
    invalid: [{ text: script('JSON.stringify(data)') }],
    valid: [{ text: script('serialize(data)') }],
  },
});
