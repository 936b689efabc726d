export default {
  basePath: process.env.BASE_PATH ?? '',
  trailingSlash: process.env.TRAILING_SLASH === 'true',
  experimental: { cpus: 1 },
  redirects: () => [
    { source: '/plans', destination: '/pricing', permanent: true },
    { source: '/(news|press)/:slug(\\w+)', destination: '/guides/:slug', permanent: false },
    { source: '/manual/:path*', destination: '/guides/:path*', permanent: true },
    { source: '/about', has: [{ type: 'cookie', key: 'beta' }], destination: '/gone', permanent: false },
  ],
  rewrites: () => [
    { source: '/company', destination: '/about' },
    { source: '/learn/:slug', destination: '/guides/:slug' },
  ],
  headers: () => [{ source: '/preview', headers: [{ key: 'X-Robots-Tag', value: 'noindex' }] }],
};
