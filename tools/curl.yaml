name: curl
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [-A, --user-agent], value: NAME}
  - {flags: [-d, --data], value: DATA, repeat: true}
  - {flags: [--data-raw], value: DATA, repeat: true}
  - {flags: [--data-urlencode], value: DATA, repeat: true}
  - {flags: [-H, --header], value: HEADER, repeat: true}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
  - {flags: [-u, --user], value: "user:password"}
  - {flags: [-U, --proxy-user], value: "user:password"}
  - {flags: [--oauth2-bearer], value: {name: TOKEN, type: secret}}
  - {flags: [--pass], value: {name: PHRASE, type: secret}}
  - {flags: [--url], value: URL}
  - {flags: [-X, --request], value: METHOD}
  - {flags: [-q, --disable], place: first}
operands:
  - {name: URL, description: "What to fetch, or where to send", repeat: true}

recipes:
  - name: Download a file from a URL
    also: [save a web link to disk, fetch a file from the internet keeping its name, grab a file from a website, download following redirects]
    run: curl -L -O {url}
  - name: Send JSON in a POST request
    also: [post json to an api, call a rest endpoint with a json body, send a payload to a webhook, http post with content type application/json]
    run: "curl -X POST -H 'Content-Type: application/json' -d {json} {url}"
  - name: Show only the response headers of a URL
    also: [see the http headers of a website, make a head request, which web server does a site run, check content type and size without downloading]
    run: curl -I {url}
  - name: Download a URL under another name
    also: [save a web page to a file, choose the file name of a download, write the http response to a file, store a page's html]
    run: curl -L -o {output-file} {url}
  - name: Print a web page or API response
    also: [make an http get request, fetch a url in the terminal, view the html source of a site, call an api quietly without the progress meter]
    run: curl -fsSL {url}
  - name: Send a request with a custom header
    also: [add an http header, pass an api key in a header, set the accept header, override the host header]
    run: curl -H {header} {url}
  - name: Call an API with a bearer token
    also: [send an authorization header, authenticate a request with a jwt, use an oauth access token, request a protected endpoint]
    run: "curl -H 'Authorization: Bearer {token}' {url}"
  - name: Request a URL with a user name and password
    also: [http basic authentication, log in to a password protected page, send credentials with a request, 401 unauthorized]
    run: curl -u {login} {url}
    description: curl asks for the password
  - name: Show the HTTP status code of a URL
    also: [check if a website is up, does the page return 200 or 404, get only the response code, health check an endpoint]
    run: curl -s -o /dev/null -w '%\{http_code}\n' {url}
  - name: Submit form fields in a POST request
    also: [post form data, send url encoded key value pairs, fill in a web form from the terminal, simulate an html form submission]
    run: curl -d {fields} {url}
    description: Fields are written as name=value&other=value
  - name: Upload a file through a web form
    also: [multipart form data upload, post a file to a server over http, attach a file to an api request, send an image to an endpoint]
    run: curl -F file=@{file} {url}
  - name: Debug an HTTP request in detail
    also: [see the request and response headers, verbose http output, why does this api call fail, watch the tls handshake of a request]
    run: curl -v {url}
  - name: Show the response headers with the body
    also: [include headers in the output, print status line and content together, see the full http response, view cookies that a server sets]
    run: curl -i {url}
  - name: Resume an interrupted download
    also: [continue a partial download, pick up a broken download where it stopped, finish a half downloaded file, connection dropped while downloading]
    run: curl -L -C - -O {url}
  - name: Request a site with a self-signed certificate
    also: [ignore ssl errors, skip https certificate verification, insecure request, unable to get local issuer certificate]
    run: curl -k {url}
    description: The server's identity is not checked
  - name: Send a PUT request
    also: [update a resource through an api, http put with a json body, replace a rest record, choose the http method]
    run: "curl -X PUT -H 'Content-Type: application/json' -d {json} {url}"
  - name: Send a DELETE request
    also: [remove a resource through an api, http delete method, delete a rest record, call a delete endpoint]
    run: curl -X DELETE {url}
    danger: Asks the server to delete the resource
  - name: Post the contents of a JSON file
    also: [send a request body from a file, upload a json document to an api, read the post data from disk, post a saved payload]
    run: "curl -H 'Content-Type: application/json' --data-binary @{file} {url}"
  - name: Follow the redirects of a URL
    also: [where does this short link go, trace a 301 or 302 chain, expand a shortened url, find the final address of a link]
    run: curl -sIL {url}
  - name: Send a request through a proxy
    also: [use an http proxy, fetch a page via socks5, go through the corporate proxy server, route a web request via another machine]
    run: curl -x {proxy} {url}
  - name: Measure how long a website takes to answer
    also: [time an http request, api response time, time to first byte, why is the site slow]
    run: curl -s -o /dev/null -w 'connect %\{time_connect}s, first byte %\{time_starttransfer}s, total %\{time_total}s\n' {url}
  - name: Show my public IP address
    also: [what is my external ip, my address as the internet sees it, find my wan ip, outside ip behind the router]
    run: curl -s https://ifconfig.me
    description: Asks the web service ifconfig.me
  - name: Keep cookies between requests
    also: [save cookies to a jar file, stay logged in to a site, reuse a web session, send stored cookies]
    run: curl -b {new-cookie-file} -c {new-cookie-file} {url}
    ask: {new-cookie-file: {default: cookies.txt}}
  - name: Request a page as another browser
    also: [set the user agent, pretend to be firefox or chrome, site blocks scripts, spoof the browser string]
    run: curl -A {agent} {url}
    ask: {agent: {default: Mozilla/5.0}}
  - name: Give up on a slow request
    also: [set an http timeout, limit how long a request may take, stop a download from hanging, maximum time to connect]
    run: curl --connect-timeout {connect-seconds} -m {seconds} {url}
    ask: {connect-seconds: {default: '5'}, seconds: {default: '30'}}
  - name: Retry a download that fails
    also: [try a request again on errors, flaky connection download, repeat until the server answers, automatic retries]
    run: curl --retry {count} -fL -O {url}
    ask: {count: {default: '5'}}
  - name: Download at a limited speed
    also: [throttle a download, cap the bandwidth of a transfer, slow down fetching a url, rate limit a download]
    run: curl --limit-rate {rate} -L -O {url}
    ask: {rate: {default: 1M}}
  - name: Send query parameters, URL-encoded
    also: [get request with a query string, escape spaces in url parameters, percent encode a search term, add arguments to a get]
    run: curl -G --data-urlencode {parameter} {url}
  - name: Upload a file to an FTP or WebDAV server
    also: [put a file on an ftp site, transfer a file with http put, send a file to ftp with a login, publish a file to webdav]
    run: curl -T {file} -u {login} {url}
  - name: Request a URL with a client certificate
    also: [mutual tls request, mtls authentication, call an api with a cert and key, present a pem certificate to a server]
    run: curl --cert {certificate} --key {key-file} {url}
  - name: Trust a private CA for one request
    also: [use a custom ca bundle, verify https with my own root certificate, internal certificate authority, company certificate not trusted]
    run: curl --cacert {certificate} {url}
  - name: Test a site on another server before DNS moves
    also: [override dns for one request, send a domain's request to a given ip, test a virtual host, bypass the load balancer]
    run: curl --resolve {domain}:{port}:{address} {url}
    ask: {port: {default: '443'}}
  - name: Pretty-print the JSON that an API returns
    also: [format an api response, readable json from a url, pipe a web response to jq, indent a rest reply]
    shell: curl -s {url} | jq .
  - name: Send a PATCH request
    also: [partially update a rest resource, http patch with json, change one field through an api, modify a record]
    run: "curl -X PATCH -H 'Content-Type: application/json' -d {json} {url}"
  - name: Send a cookie with a request
    also: [pass a session id, set the cookie header, request as a logged in browser, use a cookie value]
    run: curl -b {cookie} {url}
    description: A cookie is written as name=value
  - name: Save the response headers to a file
    also: [dump http headers, keep headers and body apart, record a response's headers, log what the server answered]
    run: curl -sS -D {output-file} {url}
  - name: Request a compressed response
    also: [gzip or brotli transfer, response is binary garbage, decompress a web reply, accept encoding]
    run: curl --compressed {url}
