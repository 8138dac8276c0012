import { execSync } from 'node:child_process';
import { provideChromium } from './programs';
import { serveSite } from './server';

export default async function setUp(): Promise<() => Promise<void>> {
  execSync('npm run build');
  process.env.ISOMERGE_BROWSER = provideChromium();
  const site = await serveSite();
  process.env.ISOMERGE_URL = site.url;
  return site.close;
}
