import {UserError} from '../system/error.ts';
import {hasUnshowable, visible} from '../text/visible.ts';

/** Another machine. An inventory may say how to reach it; the rest is left to the ssh config. */
export interface Host {
  /** As the user knows it. It is the ssh destination too, unless there is an `address`. */
  name: string;
  address?: string;
  port?: string;
  user?: string;
  keyFile?: string;
  /** Jump hosts, as ssh's `-J` takes them. */
  jump?: string;
}

/** An ssh config may paste a host or a user into a shell command, as `%h` in a ProxyCommand. */
const NOT_A_NAME = /^-|@-|^$|[\s"$&'(),;<>\\`{|}]/;

/** Throws where ssh, or a shell that it starts, could read a part of `host` as anything but a name. */
export function checkedHost(host: Host): Host {
  const {name, address, user, port, jump} = host;
  const wrong = [name, address, user, ...(jump?.split(',') ?? [])].find(
    (text) => text !== undefined && (NOT_A_NAME.test(text) || hasUnshowable(text)),
  );
  if (wrong !== undefined) {
    throw new UserError(
      `"${visible(wrong)}" is not a host or user name. A name cannot start with a dash, or hold spaces, commas or a shell's special characters.`,
    );
  }
  if (port !== undefined && !/^\d{1,5}$/.test(port))
    throw new UserError(`The port of ${name} is not a number: "${visible(port)}".`);
  return host;
}
