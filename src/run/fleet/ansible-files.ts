// The files that one run of Ansible reads: its hosts, their commands, and a plugin that reports as JSON lines.
import {mkdtempSync, writeFileSync} from 'node:fs';
import type {ListedHost} from '../../hosts/inventory/connection.ts';
import {scriptText} from '../../target/login-shell.ts';
import {privateFolder} from '../../target/sockets.ts';
import {quotedJob} from '../job.ts';
import {runWithin} from '../on-host.ts';
import type {Task} from './transport.ts';

export const GROUP = 'optui_chosen';
export const PLUGIN = 'optui';

/** Marks the plugin's lines, as Ansible may print others. */
export const EVENT = 'optui-event ';

/** ansible-core has no output format for programs. */
const PLUGIN_SOURCE = `import json, sys
from ansible.plugins.callback import CallbackBase

def emit(host, **event):
    sys.stdout.write("\\n${EVENT}" + json.dumps(dict(event, host=host.get_name())) + "\\n")
    sys.stdout.flush()

class CallbackModule(CallbackBase):
    CALLBACK_VERSION = 2.0
    CALLBACK_TYPE = "stdout"
    CALLBACK_NAME = "${PLUGIN}"

    def v2_runner_on_start(self, host, task):
        emit(host)

    def ended(self, result, **_):
        emit(result._host, result={key: result._result.get(key) for key in ("rc", "stdout", "stderr", "msg")})

    v2_runner_on_ok = v2_runner_on_failed = v2_runner_on_unreachable = v2_runner_on_skipped = ended
`;

/** Gives their folder, the user's own inventories, and each task by the name that Ansible knows its host by. */
export function writeAnsibleFiles<Own extends Task>(tasks: readonly Own[]) {
  const folder = mkdtempSync(`${privateFolder()}/ansible-`);
  const hostOf = ({connection}: Task): ListedHost => connection.host;
  // A name from elsewhere gets a stand-in, as Ansible would read ranges and ports into it.
  const named = new Map(tasks.map((task, at) => [hostOf(task).inventory ? hostOf(task).name : `optui_${at}`, task]));
  const variablesOf = ({inventory, name, address = name, port, user, keyFile, jump}: ListedHost) =>
    inventory
      ? {}
      : {
          ansible_host: address,
          ansible_port: port,
          ansible_user: user,
          ansible_private_key_file: keyFile,
          ansible_ssh_common_args: jump && `-J ${jump}`,
        };
  const hosts = Object.fromEntries([...named].map(([name, task]) => [name, variablesOf(hostOf(task))]));
  // `!unsafe` keeps Ansible from reading `{{ }}` in a command as a template.
  const commands = [...named].map(
    ([name, task]) => `  ${JSON.stringify(name)}: !unsafe ${JSON.stringify(textOf(task))}`,
  );
  writeFileSync(`${folder}/hosts.json`, JSON.stringify({[GROUP]: {hosts}}));
  writeFileSync(`${folder}/commands.yaml`, ['optui_commands:', ...commands].join('\n'));
  writeFileSync(`${folder}/${PLUGIN}.py`, PLUGIN_SOURCE);
  return {folder, named, inventories: [...new Set(tasks.flatMap((task) => hostOf(task).inventory ?? []))]};
}

/** The raw module has no stdin, so the host's sh makes it. */
function textOf({argv, stdin, connection}: Task): string {
  const words = stdin === undefined ? argv : ['sh', '-c', quotedJob({argv, stdin}, 'sh')];
  return scriptText(runWithin(connection.settings.seconds), words);
}
