import { startListener } from './child.js';

/** Next's development server, which compiles a page when it is opened and updates it in place. */
export function watchPages() {
  const args = ['node_modules/next/dist/bin/next', 'dev', '--hostname', '127.0.0.1', '--port', '0'];
  return startListener(args, /127\.0\.0\.1:(\d+)[^]*Ready/);
}
