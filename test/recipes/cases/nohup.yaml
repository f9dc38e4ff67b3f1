Keep a command running after I log out:
  given: {command: docs/sub/run.sh}
  check: timeout 2 sh -c 'until grep -s ran new.txt nohup.out | grep ran; do sleep 0.05; done'
