// A separate process for the tests: `writer NAME COUNT PADDING` records runs and saves presets.
import {recordRun} from '../../src/store/history.ts';
import {savePreset} from '../../src/store/presets.ts';

const [name = '', count, padding] = process.argv.slice(2);
const tail = ['x'.repeat(Number(padding))];

// Waiting for a line lets the test start all writers at the same moment.
process.stdout.write('ready\n');
process.stdin.once('data', async () => {
  for (let turn = 0; turn < Number(count); turn++) {
    const command = {tool: name, args: [String(turn)], tail};
    await recordRun({time: Date.now(), command});
    if (turn % 10 === 0) for (const preset of [name, 'shared']) savePreset({name: preset, command});
  }
  process.exit(0);
});
