# The menu that comes with optui. Every shortcut only reads.
version: 1
title: Support

variables:
  logs: {env: OPTUI_LOG_DIR, default: /var/log}

shortcuts:
  - name: triage
    key: t
    group: Start here
    title: Check the usual causes of trouble
    help: Runs a few quick checks that only read, and ends with a checklist. Press r after it for a report.
    steps:
      - title: System and uptime
        shell: uname -a; grep -s PRETTY_NAME /etc/os-release; uptime 2>/dev/null; date
      - title: No disk is over 90% full
        shell: >-
          df -P -l -k | awk 'NR == 1 || ($1 ~ /^\// && $1 !~ /^\/dev\/(loop|sr)/) || $6 == "/" { print; if ($5 + 0 > 90) full = 1 }
          END { exit full }'
        expect: {status: 0}
        hint: Find what takes the space with @largest.
      - title: No disk is short of inodes
        shell: >-
          df -P -l -i | awk 'NR == 1 || ($1 ~ /^\// && $1 !~ /^\/dev\/(loop|sr)/) || $6 == "/" { print; if ($5 + 0 > 90) full = 1 }
          END { exit full }'
        expect: {status: 0}
        hint: Look for a folder with very many small files, such as a mail queue or a cache.
      - title: At least 5% of the memory is available
        shell: >-
          awk '/^(MemTotal|MemAvailable|SwapTotal|SwapFree):/ { print; kb[$1] = $2 }
          END { exit kb["MemAvailable:"] * 20 < kb["MemTotal:"] }' /proc/meminfo
        expect: {status: 0}
        hint: See what holds it with @memory-users.
      - title: The load is under twice the number of cores
        shell: >-
          awk -v cores="$(getconf _NPROCESSORS_ONLN 2>/dev/null || nproc)"
          '{ print "load", $1, $2, $3, "on", cores, "cores"; exit $2 >= 2 * cores }' /proc/loadavg
        expect: {status: 0}
        hint: See what is busy with @processes.
      - title: No service has failed
        shell: >-
          if [ -d /run/systemd/system ]; then ! systemctl --no-pager --no-legend --plain --failed | grep .;
          else echo 'This machine does not run systemd.'; fi
        expect: {status: 0}
        hint: Read why with @service.
      - title: Listening ports
        shell: ss -tuln 2>/dev/null || netstat -tuln

  - name: disk
    key: d
    group: Disk
    title: Free disk space
    help: Sizes are in KiB. A file system near 100% under Use% is the one to look into, with @largest.
    run: df -k

  - name: largest
    key: b
    group: Disk
    title: Largest folders
    help: >-
      The 20 largest folders, in MiB, up to two levels down and on one file system.
      Folders that you may not read are left out. On a large disk this takes minutes; Ctrl-C stops it.
    shell: du -x -m -d 2 {folder} 2>/dev/null | sort -rn | head -n 20
    ask:
      folder: {type: directory, prompt: Folder to measure, default: /var}

  - name: inodes
    key: i
    group: Disk
    title: Free inodes
    help: Each file takes an inode. With IUse% at 100%, programs report a full disk although it has space.
    run: df -i

  - name: memory
    key: m
    group: Load
    title: Memory and swap
    help: Sizes are in MiB. Judge by "available", not by "free", since Linux fills idle memory with cache.
    run: free -m
    alternatives:
      - grep -E '^(Mem|Swap)' /proc/meminfo

  - name: processes
    key: p
    group: Load
    title: Busiest processes
    help: The load, and the processes that use the most CPU just now. 100 under %CPU is one whole core.
    shell: top -b -n 1 | head -n 22
    alternatives:
      - shell: ps -e -o pid,user,pcpu,pmem,etime,comm --sort=-pcpu | head -n 16

  - name: memory-users
    key: M
    group: Load
    title: Processes that hold the most memory
    help: RSS is the memory that each holds, in KiB.
    shell: ps -e -o pid,user,pmem,rss,etime,comm --sort=-rss | head -n 16

  - name: uptime
    key: u
    group: Load
    title: Uptime and load
    help: The load is averaged over 1, 5 and 15 minutes. Above the number of cores, work is waiting.
    run: uptime
    alternatives:
      - cat /proc/uptime /proc/loadavg

  - name: ports
    key: o
    group: Network
    title: Listening ports
    help: A port on 127.0.0.1 or ::1 cannot be reached from other machines. Only root sees every port's process.
    run: ss -tulnp
    alternatives:
      - netstat -tulnp
      - lsof -nP -iTCP -sTCP:LISTEN

  - name: connections
    key: c
    group: Network
    title: Open connections
    help: TCP connections and their peers. A Send-Q that stays high points to the peer or the network.
    run: ss -tnp
    alternatives:
      - netstat -tnp
      - lsof -nP -iTCP -sTCP:ESTABLISHED

  - name: addresses
    key: a
    group: Network
    title: Network addresses
    help: Each interface with its state and its addresses.
    run: ip address show
    alternatives:
      - ifconfig -a

  - name: routes
    key: r
    group: Network
    title: Routes
    help: The default route names the gateway. Without one, only the local networks can be reached.
    run: ip route show
    alternatives:
      - netstat -rn
      - route -n

  - name: lookup
    key: n
    group: Network
    title: Look up a host name
    help: Resolves a name as programs here do, /etc/hosts included. No output means that it is not known.
    run: getent ahosts {host}
    alternatives:
      - host {host}
      - nslookup {host}
    ask:
      host: Host name or address

  - name: syslog
    key: l
    group: Logs
    title: The system log
    help: Its last 100 lines. Reading it may take root, or the group adm or systemd-journal.
    run: journalctl --no-pager -n 100
    needs: /run/systemd/journal
    alternatives:
      - {run: tail -n 100 /var/log/syslog, needs: /var/log/syslog}
      - {run: tail -n 100 /var/log/messages, needs: /var/log/messages}
      - journalctl --no-pager -n 100

  - name: kernel
    key: k
    group: Logs
    title: Kernel messages
    help: Disk errors, and processes that were killed for lack of memory, show here. Reading them may take root.
    shell: dmesg | tail -n 100

  - name: follow
    key: f
    group: Logs
    title: Follow a log
    help: Shows the end of a log and then each new line, also after the log is rotated. Ctrl-C stops it.
    run: tail -n 40 -F {log}
    ask:
      log: {type: file, in: '{logs}', prompt: Log to follow}

  - name: search
    key: g
    group: Logs
    title: Search the logs
    help: >-
      Looks for the text as typed, in any case, and shows up to 200 lines.
      Compressed logs and those that you may not read are left out.
    shell: grep -r -s -I -i -F -e {text} {logs} | tail -n 200
    ask:
      text: Text to find

  - name: failed
    key: x
    group: Services
    title: Failed services
    help: '"0 loaded units listed" means that none has failed.'
    run: systemctl --no-pager --failed
    needs: /run/systemd/system
    alternatives:
      - rc-status --crashed

  - name: service
    key: s
    group: Services
    title: Status of a service
    help: Whether it runs, since when, and its last lines in the log. The exit status 3 means that it is stopped.
    run: systemctl --no-pager --full status {service}
    needs: /run/systemd/system
    alternatives:
      - service {service} status
    ask:
      service:
        prompt: Service
        open: true
        choicesFrom: >-
          if [ -d /run/systemd/system ];
          then systemctl list-units --type=service --all --plain --no-legend | awk '{print $1 "\t" $4}';
          else ls /etc/init.d; fi

  - name: who
    key: w
    group: System
    title: Who is logged in
    help: Each session, where it comes from, and what it is running.
    run: w
    alternatives:
      - who

  - name: system
    key: y
    group: System
    title: System and version
    help: The host name, kernel, distribution and clock, to paste into a ticket.
    shell: uname -a; grep -s PRETTY_NAME /etc/os-release; date

  - name: view
    key: v
    group: System
    title: View a file
    help: In less, / searches, G goes to the end and q leaves. Its editor and shell are switched off.
    run: env LESSSECURE=1 less {file}
    needs: less
    alternatives:
      - more {file}
      - cat {file}
    ask:
      file: {type: file, prompt: File to view}
