import type {Captured} from '../../system/capture.ts';
import {LIMITS, mebibytes} from '../../system/limits.ts';
import type {Connection} from '../../target/ssh.ts';
import {decodeBytes} from '../../text/bytes.ts';
import type {Transport} from './transport.ts';

/** Runs helper commands, such as a variable's, on a host that only `transport` can reach. */
export function helperRunner(transport: Transport, connection: Connection, signal: AbortSignal) {
  return async (argv: readonly string[]): Promise<Captured> => {
    const output = {stdout: [] as Buffer[], stderr: [] as Buffer[]};
    let total = 0;
    const {status, failure} = await transport.run({
      connection,
      argv,
      signal,
      start() {},
      write(stream, chunk) {
        total += chunk.length;
        if (total <= LIMITS.commandBytes) output[stream].push(chunk);
      },
    });
    const texts = {
      stdout: decodeBytes(Buffer.concat(output.stdout)),
      stderr: decodeBytes(Buffer.concat(output.stderr)),
    };
    if (total > LIMITS.commandBytes) return {...texts, failure: `printed more than ${mebibytes(LIMITS.commandBytes)}`};
    return failure === undefined ? {...texts, status} : {...texts, failure: `could not start: ${failure}`};
  };
}
