import { writeFileSync } from 'node:fs';
import { MANIFEST, stampedManifest } from './manifest';

writeFileSync(MANIFEST, stampedManifest());
