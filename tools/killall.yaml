name: killall
recipes:
  - name: Stop every instance of a program
    also: [kill all copies of a process, close all chrome processes, end all node processes, terminate by exact name]
    run: killall {process}
    danger: Ends every process of that name
  - name: Stop instances of a program, asking for each
    also: [confirm before killing, choose which copies to end, interactive kill, pick processes to terminate]
    run: killall -i {process}
