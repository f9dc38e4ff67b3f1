version: 1
title: Team
variables:
  site: {env: TEAM_SITE, default: north}
  release: {command: echo VERSION=4.2, match: '^VERSION=(.*)$'}
shortcuts:
  - name: greet
    key: g
    title: Greet a user
    run: echo hello {user} {site} {release}
    ask:
      user: Login name
  - {name: count, title: Count letters, shell: 'printf %s {word} | wc -c'}
  - {name: root, title: Go to the root, cd: /}
  - {name: listing, title: List in a form, form: ls -l}
