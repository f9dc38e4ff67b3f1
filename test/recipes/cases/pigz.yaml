Compress with gzip on all cores: {check: zcat notes.txt.gz | cmp - notes.txt}
