name: cpio
recipes:
  - name: Unpack a cpio archive
    also: [extract a .cpio, open an initramfs image, restore files from cpio, copy-in with directories]
    run: cpio -idv -F {archive}
  - name: Pack a folder into a cpio archive
    also: [create a .cpio, build an initramfs from a directory, newc format archive, copy-out a tree]
    shell: find {folder} | cpio -o -H newc > {new-archive}
