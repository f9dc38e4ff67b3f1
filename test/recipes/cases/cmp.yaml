Check whether two files are identical: {status: 1, out: 'differ: byte 1'}
