/**
 * The pages are static shells that get all their data from the API and the sync socket. So the
 * server needs no Next at run time, and no page can hold data that the permissions did not pass.
 * @type {import('next').NextConfig}
 */
export default {
  output: 'export',
  trailingSlash: true,
  reactStrictMode: true,
  // Next's development server would write files of its own into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // Its button would lie on the timeline.
  devIndicators: false,
  // `npm run typecheck` does this.
  typescript: { ignoreBuildErrors: true },
  turbopack: {
    root: import.meta.dirname,
    resolveAlias: { zod: './components/zod-without-eval.ts' },
  },
};
