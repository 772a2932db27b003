import { writeFileSync } from 'node:fs';
import { metadata } from '../test/support/excel-runtime';
import { REFERENCE, referencePage } from './reference/page';

writeFileSync(REFERENCE, referencePage(metadata.functions));
