Convert bytes to a readable size: {given: {number: '1048576'}, lines: 1.0M}
Convert a size such as 2G to bytes: {given: {size: 2K}, lines: '2048'}
