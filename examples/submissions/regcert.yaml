alphabet: '01'
claims:
  - name: ends in 01
    equiv: ['answers/*', '[01]*01']
