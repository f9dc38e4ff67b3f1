Show the date and time: {out: '\d\d:\d\d:\d\d UTC 2\d{3}'}
Convert a Unix timestamp to a date: {given: {seconds: '86400'}, out: Jan +2 00:00:00 UTC 1970}
Show the current Unix timestamp: {out: '^\d{10}\n'}
Show today's date as YYYY-MM-DD: {out: '^\d{4}-\d\d-\d\d\n'}
Show the time in UTC: {out: T\d\d:\d\d:\d\d\+00:00}
Convert a date to a Unix timestamp: {given: {date: 1970-01-02}, lines: '86400'}
Show the date some days ago: {check: test "$(date -d "$(cat) + 1 day" +%s)" -le "$(date +%s)"}
Show the date some days from now: {check: test "$(date -d "$(cat)" +%s)" -gt "$(date -d '1 minute ago' +%s)"}
Show the time in another time zone: {given: {zone: JST-9}, out: JST}
Show the weekday of a date: {given: {date: 2020-01-02}, lines: Thursday}
Show the week number: {out: '^[0-5]\d\n'}
Count the days between two dates: {given: {start-date: 2020-01-01, end-date: 2020-03-01}, lines: '60'}
