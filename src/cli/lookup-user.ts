import type {LookupUser} from '../lookup/user.ts';
import type {Context} from './context.ts';

/** Connects the search for a spec to this run's flags and screen. */
export function lookupUser(context: Context): LookupUser {
  return {
    from: context.flags.from,
    during: (work) => context.during(work),
    announce: (text) => context.announce(text),
    mayUseLocalFile: async (file, content) => (await import('./trust.ts')).mayUseLocalFile(context, file, content),
    async askToRunHelp(executable, command) {
      if (!context.interactive) return undefined;
      const {confirm} = await import('../ui/chooser/choose.ts');
      return confirm(await context.session(), {
        title: `Run ${command.join(' ')} --help to learn its options?`,
        text: `No man page documents ${executable}, and a program that ignores --help would do its real work instead. It would run with no input, in a scratch folder, for at most 5 seconds. Your answer is remembered.`,
        yes: 'run its help',
        no: 'go on without',
      });
    },
  };
}
