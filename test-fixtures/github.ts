import { json } from 'node:stream/consumers';
import { serve } from './server.js';

export const apiReply = (status, value, headers = {}) => ({ status, headers, body: JSON.stringify(value) });

/**
 * A loopback stand-in for the issues of `tidewater/site`, two to a page. Each function in `onPost` takes one POST in
 * turn: it gets a function that stores the issue, and the response.
 */
export async function fakeGitHub(issues = []) {
  const onPost = [];
  const server = await serve({
    async '*'(request, response) {
      const url = new URL(request.url, server.origin);
      if (url.pathname !== '/repos/tidewater/site/issues') return apiReply(404, { message: 'Not Found' });
      if (request.method === 'POST') {
        const sent = await json(request);
        const store = () => {
          const number = issues.length + 1;
          issues.push({ ...sent, number, state: 'open', html_url: `https://github.example/issues/${number}` });
          return apiReply(201, issues.at(-1));
        };
        return (onPost.shift() ?? store)(store, response);
      }
      const page = Number(url.searchParams.get('page') ?? 1);
      const shown = issues.filter(({ state }) => state === 'open' || url.searchParams.get('state') === 'all');
      url.searchParams.set('page', page + 1);
      const link = page * 2 < shown.length ? { link: `<${url}>; rel="next"` } : {};
      return apiReply(200, shown.slice(page * 2 - 2, page * 2), link);
    },
  });
  return { ...server, issues, onPost, posts: () => server.requests.filter(({ method }) => method === 'POST') };
}
