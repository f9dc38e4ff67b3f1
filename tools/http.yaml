name: http
recipes:
  - name: Get a URL with coloured, formatted output
    also: [httpie get request, readable api response, try a rest api, browse a json api]
    run: http {url}
  - name: Post JSON fields to an API
    also: [httpie post, build a json body from key value pairs, create a record through rest, send name=value as json]
    run: http POST {url} {fields}
    ask: {fields: {repeat: true}}
  - name: Submit a form with HTTPie
    also: [httpie form post, send form encoded fields, post a login form, urlencoded body]
    run: http -f POST {url} {fields}
    ask: {fields: {repeat: true}}
  - name: Log in to an API with HTTPie
    also: [httpie basic auth, api call with a user name, authenticated httpie request, prompt for the api password]
    run: http -a {login} {url}
  - name: Show the request that HTTPie sends
    also: [httpie verbose, print both request and response, inspect an api exchange, see outgoing headers]
    run: http -v {url}
  - name: Download a file with HTTPie
    also: [httpie download, save an api response body, fetch with a progress bar, httpie output to a file]
    run: http -d -o {output-file} {url}
