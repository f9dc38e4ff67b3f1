import {reasonOf} from '../system/error.ts';
import type {Transport} from './remote-shell.ts';
import type {Connection} from './ssh.ts';

/** How long a host may keep the next one waiting. */
const HEAD_START_MS = 1000;
const MOST_TRIED = 8;

/** One host that stands for several where a form needs a man page, files or choices: the first that lets us in. */
export function firstReachable(connections: readonly [Connection, ...Connection[]]): Transport {
  let [chosen] = connections;
  let choosing: Promise<void> | undefined;
  return {
    get host() {
      return chosen.host;
    },
    command: (argv, options) => chosen.command(argv, options),
    async run(argv, signal) {
      choosing ??= race(connections.slice(0, MOST_TRIED)).then((winner) => {
        chosen = winner;
      });
      return choosing.then(
        () => chosen.run(argv, signal),
        (error) => ({stdout: '', stderr: '', failure: `could not start: ${reasonOf(error.errors[0])}`}),
      );
    },
  };
}

async function race(connections: readonly Connection[]): Promise<Connection> {
  const losers = new AbortController();
  const attempts: Promise<Connection>[] = [];
  let winner: Connection | undefined;
  for (const connection of connections) {
    const opened = connection.open({signal: losers.signal}).then(() => (winner ??= connection));
    // A failure is forgotten, so that the run itself tries that host afresh.
    attempts.push(opened.catch((error) => connection.close().then(() => Promise.reject(error))));
    const headStart = new Promise((resolve) => setTimeout(resolve, HEAD_START_MS).unref());
    await Promise.race([headStart, Promise.any(attempts), attempts.at(-1)]).catch(() => {});
    if (winner) break;
  }
  return Promise.any(attempts).finally(() => losers.abort());
}
