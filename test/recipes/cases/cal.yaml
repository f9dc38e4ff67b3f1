Show this month's calendar: {out: Su Mo Tu}
Show a whole year's calendar: {given: {year: '2020'}, out: 2020.*January.*December}
Show the calendar of a given month: {given: {month: '2', year: '2020'}, out: February 2020.*29}
