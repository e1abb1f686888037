import { main } from './orrery.js';

process.exitCode = await main(process.argv.slice(2));
