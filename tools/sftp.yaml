name: sftp
syntax: {bundling: true, optionsFirst: true}
options:
  - {flags: [-o], value: OPTION, repeat: true}
  - {flags: [-P], value: {name: PORT, type: port}}
operands:
  - {name: DESTINATION, description: "The host, or user@host:path", list: hosts, required: true}

recipes:
  - name: Browse and transfer files on a server
    also: [open an sftp session, secure ftp login, interactive file transfer, get and put remote files]
    run: sftp {user}@{host}
  - name: Open SFTP with a port and a key
    also: [sftp on a custom port, sftp with an identity file, secure ftp with a private key, connect to a partner's sftp drop]
    run: sftp -P {port} -i {key-file} {user}@{host}
    ask: {port: {default: '22'}}
  - name: Run SFTP commands from a file
    also: [sftp batch mode, automate a secure ftp upload, scripted sftp, unattended file transfer]
    run: sftp -b {file} {host}
