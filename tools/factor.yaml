name: factor
recipes:
  - name: Find the prime factors of a number
    also: [is this number prime, factorise an integer, prime decomposition, which primes divide a number]
    run: factor {number}
