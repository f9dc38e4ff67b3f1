name: cal
operands:
  - {name: MONTH, description: "The month, by number or name", matches: '^(\d\d?|[A-Za-z]+)$'}
  - {name: YEAR, description: "The year; alone, it shows all twelve months", type: integer}

recipes:
  - name: Show this month's calendar
    also: [display a calendar, days of the current month, calendar in the terminal, what date is next Friday]
    run: cal
  - name: Show a whole year's calendar
    also: [all twelve months, calendar for a given year, yearly overview, annual calendar]
    run: cal -y {year}
  - name: Show the calendar of a given month
    also: [calendar for a month and year, look up a past month, days of next December, a specific month's dates]
    run: cal {month} {year}
