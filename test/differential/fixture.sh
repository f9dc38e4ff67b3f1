# The folder that every line starts in. Times are fixed, so that two runs of one line give the same bytes.
set -e

printf '%s\n' pear 'apple pie' '' Apple pear 'fig 42' -v 'a	b' > f.txt
printf '%s\n' a b c > a.txt
printf '%s\n' b c d > b.txt
printf '%s\n' 10 2 33 2 > n.txt
printf '%s\n' bob,30,rome ann,25,oslo cy,41,rome > p.csv
echo dash > ./-n
echo spaced > 'a b.txt'
echo '{"b":[1,2],"a":"é"}' > j.json
echo '<a><b>1</b><b>2</b></a>' > x.xml
printf '%s\n' '# Title' 'Some *text*.' > d.md
printf '%s\n' 'import sys' 'print(__debug__, sys.flags.quiet, sys.argv[1:])' > s.py
printf '%s\n' 'print "$^W @ARGV\n";' > s.pl
printf '%s\n' 'console.log(process.execArgv.length, process.argv.slice(2))' > s.js
printf '%s\n' 'echo "$-" "$@"' > s.sh
printf '%s\n' '{print NR, v, $0}' > s.awk
printf '%s\n' 's/a/A/' > s.sed
printf '%s\n' 'double sqrt(double);' 'int main(int n, char **v) { return sqrt(n) > 9; }' > m.c
printf 'V = 1\nall: one two\none two:\n\techo $@ $(V) > $@.out\n' > Makefile
printf '%s\n' 'Host box' '  HostName box.invalid' > ssh.conf
printf '%s\n' 'P2 4 2 9' '0 1 2 3 4 5 6 9' > i.pgm
ln -s f.txt link
mkdir -p out sub/deep pkg/DEBIAN
echo in > sub/in.txt
echo log > sub/x.log
echo a > sub/a
echo b > sub/deep/b
cp Makefile sub/
printf '%s\n' 'Package: demo' 'Version: 1' 'Architecture: all' 'Maintainer: none' 'Description: demo' > pkg/DEBIAN/control
echo data > pkg/data
chmod 755 pkg/DEBIAN
diff -u a.txt b.txt > ab.patch || true

fix_times() { find . -exec touch -h -d 2020-01-02T03:04:05Z {} +; }
fix_times
tar cf a.tar sub
tar czf a.tgz sub
zip -qrX a.zip sub
ar rc a.a a.txt b.txt
gzip -c f.txt > c.gz
xz -c f.txt > c.xz
bzip2 -c f.txt > c.bz2
zstd -qc f.txt > c.zst
7z a a.7z a.txt b.txt > /dev/null
dpkg-deb --root-owner-group -b pkg a.deb > /dev/null
gcc -c m.c
ffmpeg -v error -f lavfi -i sine=d=0.1 in.wav
sqlite3 t.db 'create table t(a, b); insert into t values (1, 2), (3, 4)'

git init -q --template= -b main repo
(
  cd repo
  for word in one two three; do
    echo "$word" >> f
    git add f
    git commit -qm "Add $word"
  done
  git branch side HEAD~
  git tag v1 HEAD~2
  echo four >> f
  echo new > g
)
fix_times
