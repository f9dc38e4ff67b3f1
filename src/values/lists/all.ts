import type {ListName} from '../../spec/kinds/kind.ts';
import {groups, users} from './accounts.ts';
import {archiveMembers} from './archive.ts';
import {branches, branchNames, commits, remotes, tags} from './git.ts';
import type {MachineList} from './list.ts';
import {makeTargets} from './make.ts';
import {processes, processNames, signals} from './processes.ts';
import {hosts} from './ssh.ts';
import {interfaces, mounts, units} from './system.ts';

export const LISTS: Record<ListName, MachineList> = {
  'archive-members': archiveMembers,
  'branch-names': branchNames,
  branches,
  commits,
  groups,
  hosts,
  interfaces,
  'make-targets': makeTargets,
  mounts,
  'process-names': processNames,
  processes,
  remotes,
  signals,
  tags,
  units,
  users,
};
