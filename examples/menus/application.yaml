# A menu for an application that is installed by version, as /opt/billing-4.2/{bin,conf,log}.
# Try it on the small installation beside this file:
#
#   BILLING_ROOT=$PWD/examples/menus/billing optui --menu examples/menus/application.yaml
version: 1
title: Billing support

variables:
  root: { env: BILLING_ROOT, default: /opt }
  # The file is read only by shortcuts that need the version, so an upgrade needs no change here.
  version: { file: "{root}/billing.conf", match: "^VERSION=(.*)$" }
  home: "{root}/billing-{version}"

shortcuts:
  - { name: logs, key: l, group: Go to, title: The log folder, cd: "{home}/log" }
  - { name: config, key: c, group: Go to, title: The config folder, cd: "{home}/conf" }
  - { name: bin, key: b, group: Go to, title: The program folder, cd: "{home}/bin" }

  - name: follow
    key: f
    group: Logs
    title: Follow a log
    help: Type a part of its name. A single match opens at once; among several you pick, newest first.
    run: less +F {log}
    ask:
      part: { prompt: Part of the name, optional: true }
      log: { type: file, in: "{home}/log", contains: "{part}" }

  - name: count
    key: n
    group: Logs
    title: Count the lines that hold a text
    shell: cat {home}/log/*.txt | grep -c -F -e {text}

  - name: pack
    key: p
    group: Logs
    title: Pack the logs for a ticket
    help: Opens tar's form, so that you can add files before the run.
    form: tar -c -z -f ticket-{ticket}.tar.gz -C {home}/log .
    ask:
      ticket: { type: integer, prompt: Ticket number, min: 1 }

  - name: restart
    group: Service
    title: Restart billing
    danger: Payments that are under way are cut off
    run: "{home}/bin/billing restart"
