name: wget
options:
  - {flags: [--password], value: {name: PASSWORD, type: secret}}
  - {flags: [--http-password], value: {name: PASSWORD, type: secret}}
  - {flags: [--ftp-password], value: {name: PASSWORD, type: secret}}
  - {flags: [--proxy-password], value: {name: PASSWORD, type: secret}}
operands:
  - {name: URL, description: What to download, repeat: true}

recipes:
  - name: Download a file
    also: [get a file from a web address, pull an iso from a link, save a url into this folder, retrieve a file over http or ftp]
    run: wget {url}
  - name: Download to a chosen file name
    also: [rename a file while downloading it, save a link as, set the output name of a download, fetch a url into a given file]
    run: wget -O {output-file} {url}
  - name: Continue a stopped download
    also: [resume a big download, restart a download without losing progress, complete a partly fetched file, download was cut off]
    run: wget -c {url}
  - name: Copy a whole website for offline reading
    also: [mirror a site, download an entire website recursively, clone all the pages of a site, archive a blog locally]
    run: wget -m -k -E -p -np {url}
  - name: Download into a folder
    also: [choose the download directory, save a fetched file somewhere else, set the destination of a download, put downloads in a given place]
    run: wget -P {folder} {url}
  - name: Download every URL listed in a file
    also: [bulk download many links, fetch a list of urls from a text file, batch download, get several files at once from the web]
    run: wget -i {file}
  - name: Save one web page with its images
    also: [download a page with css and pictures, keep an article to read offline, complete copy of a single page, page requisites]
    run: wget -p -k {url}
  - name: Download all files of one type from a site
    also: [get every pdf linked on a page, scrape the images of a website, fetch files by extension from a directory listing, grab all mp3 links]
    run: wget -r -l {depth} -nd -np -A {extension} {url}
    ask: {depth: {default: '1'}, extension: {default: pdf}}
  - name: Download in the background
    also: [keep a download going after logout, detach a long download, fetch a big file unattended, download with a log file]
    run: wget -b -o {output-file} {url}
    ask: {output-file: {default: wget.log}}
  - name: Check that a link works without downloading
    also: [test if a url exists, is this link broken, spider a url, find a dead link]
    run: wget --spider {url}
  - name: Print a download to the terminal
    also: [write a url to stdout quietly, pipe a web file into another command, fetch a page without saving it, silent fetch]
    run: wget -q -O - {url}
  - name: Download slowly, with retries
    also: [limit the download rate, do not saturate my connection, keep trying on a bad line, be polite to a server]
    run: wget --limit-rate={rate} -t {count} {url}
    ask: {rate: {default: 500k}, count: {default: '10'}}
  - name: Download from a site that needs a login
    also: [fetch a password protected file, ftp download with credentials, authenticated download, download with a user name]
    run: wget --user={login} --ask-password {url}
  - name: Download despite a bad certificate
    also: [skip the certificate check of a download, expired ssl on a download site, cannot verify certificate, fetch from untrusted https]
    run: wget --no-check-certificate {url}
    description: The server's identity is not checked
  - name: Download only if the server's copy is newer
    also: [refresh a downloaded file, skip unchanged downloads, timestamping, update my local copy of a url]
    run: wget -N {url}
