name: nft
recipes:
  - name: Show the nftables ruleset
    also: [list nft rules, view the modern linux firewall, print tables and chains, dump the packet filter]
    run: nft list ruleset
    description: Needs root
  - name: Load nftables rules from a file
    also: [apply a firewall config, reload nftables.conf, restore a saved ruleset, import nft rules]
    run: nft -f {file}
    description: Needs root
    danger: Changes the firewall, which can lock you out
