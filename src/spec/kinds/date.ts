import type {Kind} from './kind.ts';

const DAYS_AGO = {today: 0, yesterday: 1, 'a week ago': 7, '30 days ago': 30};

/** Many tools read words such as "last friday", so only a YYYY-MM-DD that is on no calendar is refused. */
export const date: Kind = {
  hint: 'a date, as YYYY-MM-DD',
  blankWords: ['date'],
  expected(value) {
    const [written] = /^\d{4}-\d\d-\d\d(?!\d)/.exec(value) ?? [];
    return !written || new Date(written).toJSON()?.startsWith(written) ? undefined : 'a date that exists';
  },
  suggestions() {
    const now = new Date();
    return Object.entries(DAYS_AGO).map(([description, days]) => {
      const day = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() - days));
      return {value: day.toISOString().slice(0, 10), description};
    });
  },
};
