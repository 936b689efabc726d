export const dynamic = 'force-static';
export const GET = () => new Response('<rss version="2.0"/>', { headers: { 'content-type': 'application/rss+xml' } });
