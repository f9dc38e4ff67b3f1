Watch how busy the disks are:
  given: {count: '1'}
  out: '%util'
Show how much each disk has read and written:
  out: MB_read
