name: chage
recipes:
  - name: Show when a password expires
    also: [password ageing information, account expiry date, when was the password last changed, check password policy of a user]
    run: chage -l {user}
  - name: Make a password expire regularly
    also: [set the maximum password age, rotate passwords every 90 days, password expiry policy, limit a password's lifetime]
    run: chage -M {days} {user}
    ask: {days: {default: '90'}}
    description: Needs root
