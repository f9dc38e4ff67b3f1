name: mtr
recipes:
  - name: Watch packet loss at each hop
    also: [live traceroute, which router drops packets, diagnose a laggy connection, ping and trace combined]
    run: mtr {host}
  - name: Make a report of a network path's quality
    also: [packet loss report for my isp, latency statistics per hop, mtr report mode, evidence of a bad route]
    run: mtr -r -w -c {count} {host}
    ask: {count: {default: '20'}}
