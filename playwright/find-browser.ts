import { chromiumPath } from '@/testing/chromium';

/** Workers read the configuration again, and find the browser in the environment. */
export default async function findBrowser() {
  process.env.SOTTO_CHROMIUM = await chromiumPath();
}
