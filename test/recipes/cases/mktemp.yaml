Create a temporary file: {check: read -r path; test -f "$path"}
Create a temporary folder: {check: read -r path; test -d "$path"}
