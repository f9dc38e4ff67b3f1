import type {ListReader, ListRow, MachineList, Query} from './list.ts';

const MOST_COMMITS = 200;

/** Local branches, then those of remotes as `origin/main`. */
export const branches = gitList('Branches', async (git) => {
  const rows = await branchRows(git);
  return rows.map(([ref = '', subject]) => [ref.replace(/^refs\/\w+\//, ''), subject]);
});

/** A remote's branch without the remote's name, as `git switch` and `git pull` take it. */
export const branchNames = gitList('Branches', async (git) => {
  const rows = await branchRows(git);
  return rows.map(([ref = '', subject]) => {
    const [, remote, name] = /^refs\/(?:heads|remotes\/([^/]+))\/(.*)/.exec(ref) ?? [];
    return [name, remote && `(${remote})`, subject];
  });
});

export const tags = gitList('Tags', (git) =>
  git('for-each-ref', '--sort=-creatordate', '--format=%(refname:lstrip=2)%09%(subject)', 'refs/tags'),
);

export const remotes = gitList('Remotes', async (git) => {
  const rows = await git('remote', '-v');
  // A URL may hold a password or a token.
  return rows.map(([name, url = '']) => [name, url.replace(/\/\/[^/]*@/, '//').replace(/ \(\w+\).*$/, '')]);
});

/** `rev-list` and not `log`, which a repository's config can make run a program to check signatures. */
export const commits = gitList('Commits', async (git) => {
  const rows = await git('rev-list', `--max-count=${MOST_COMMITS}`, '--format=%h%x09%s', 'HEAD', '--');
  return rows.filter((row) => row.length > 1);
});

type Git = (...args: string[]) => Promise<ListRow[]>;

function gitList(title: string, rows: (git: Git) => Promise<ListRow[]>): MachineList {
  return {
    title,
    subjectWords: ['repo', 'repository'],
    prefix: /^.*(?:\.\.|:)/,
    read: (reader, query) => rows(gitIn(reader, query)),
  };
}

/** None of these commands reads the index or runs a hook. A partial clone is also kept from fetching. */
function gitIn(reader: ListReader, {folder, subject}: Query): Git {
  const folders = [folder, subject].flatMap((each) => (each ? ['-C', each] : []));
  const git = ['git', ...folders, '-c', 'core.fsmonitor=false', '-c', 'protocol.allow=never'];
  return async (...args) => {
    const lines = await reader.lines([...git, ...args], ['GIT_NO_LAZY_FETCH=1']);
    return lines.map((line) => line.split('\t'));
  };
}

/** The latest first, with the local ones before all others. */
async function branchRows(git: Git): Promise<ListRow[]> {
  const format = '--format=%(refname)%09%(subject)';
  const rows = await git('for-each-ref', '--sort=-committerdate', format, 'refs/heads', 'refs/remotes');
  const under = (prefix: string) => rows.filter(([ref]) => ref?.startsWith(prefix) && !ref.endsWith('/HEAD'));
  return [...under('refs/heads/'), ...under('refs/remotes/')];
}
