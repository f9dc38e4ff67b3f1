name: lsb_release
recipes:
  - name: Show the Linux distribution and its version
    also: [which ubuntu or debian version is this, what distro am i on, os release and codename, operating system version]
    run: lsb_release -a
