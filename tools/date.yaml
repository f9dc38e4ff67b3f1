name: date
options:
  - {flags: [-d, --date], value: TIME}
  - {flags: [-r, --reference], value: {name: FILE, type: file}}
  - {flags: [-s, --set], value: TIME, danger: Changes the system clock}
operands:
  - {name: FORMAT, description: "How to print it, such as %F or %H:%M", prefix: +, literal: true}
  - {name: MMDDhhmm, description: Sets the system clock, matches: '^\d{8,12}(\.\d\d)?$'}
recipes:
  - name: Show the date and time
    also: [what time is it, current date, what day is today, print the system clock]
    run: date
  - name: Convert a Unix timestamp to a date
    also: [epoch seconds to human readable time, what date is this timestamp, decode unix time,
      read a number of seconds since 1970]
    run: date -d @{seconds}
  - name: Show the current Unix timestamp
    also: [seconds since the epoch, epoch time now, unix time as a number, current time in seconds since 1970]
    run: date +%s
  - name: Show today's date as YYYY-MM-DD
    also: [ISO date, year month day format, date for a file name, print the date in a custom format]
    run: date +%F
  - name: Show the time in UTC
    also: [current GMT time, ISO 8601 timestamp, universal time now, zulu time for a log]
    run: date -u -Iseconds
  - name: Convert a date to a Unix timestamp
    also: [date string to epoch seconds, unix time of a given day, human date to a number,
      seconds since 1970 for a date]
    run: date -d {date} +%s
  - name: Show the date some days ago
    also: [yesterday's date, subtract days from today, what was the date last week, a day in the past]
    run: date -d '{days} days ago' +%F
    ask: {days: {default: '1'}}
  - name: Show the date some days from now
    also: [tomorrow's date, add days to today, what is the date in 30 days, a future deadline]
    run: date -d '+{days} days' +%F
    ask: {days: {default: '1'}}
  - name: Show the time in another time zone
    also: [what time is it in Tokyo or New York, world clock, current time in a different city, local time abroad]
    shell: TZ={zone} date
    ask:
      zone: {default: America/New_York, choices: [America/New_York, Europe/London, Europe/Berlin, Asia/Kolkata, Asia/Tokyo], open: true}
  - name: Show the weekday of a date
    also: [what day of the week was it, is that date a Monday, day name for a date, which weekday is my birthday]
    run: date -d {date} +%A
  - name: Show the week number
    also: [which week of the year is it, ISO calendar week, current week no, number of this week]
    run: date +%V
  - name: Count the days between two dates
    also: [date difference, how many days until a date, days elapsed since, subtract two dates]
    shell: printf '%s\n' {start-date} {end-date} | date -u -f - +%s | awk 'NR == 1 {t = $1} END {print ($1 - t) / 86400}'
