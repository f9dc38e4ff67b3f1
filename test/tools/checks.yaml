# Evidence for the facts that neither a tool's own option list nor a line of test/differential bears out.
#
#   runs:       sh scripts that must succeed in the differential test's folder
#   page:       regular expressions for the man page, where running the tool would change the system or need a server
#   pageOf:     the page to read, where it has another name
#   misread:    a command with {} for a file, a name that it misreads, and the file to copy under that name
#   elsewhere:  flags of other versions, which cannot be checked on Debian

7z:
  runs: ['7z a -bso0 -pword p.7z a.txt && ! 7z t -pother p.7z && 7z t -pword p.7z']
  misread: ['7z a -bso0 o.7z {}', '@p.csv', a.txt]
apt:
  runs:
    - apt remove -q -y -s --version && apt purge --quiet --yes --simulate --version
    - apt list --installed --upgradable --version && ! apt list --nonesuch --version
apt-cache: {page: ['apt-cache \[-agipns\]']}
apt-get: {page: ['apt-get \[-asqdyfmubV\]', 'remove pkg', 'purge pkg']}
ar: {misread: ['ar rc o.a {}', '@p.csv', a.txt]}
awk: {misread: ['awk 1 {}', a=b, a.txt]}
bash:
  runs:
    - bash -e -f -u -c 'echo $-' | grep 'e.*f.*u' && bash -n -c 'exit 1' && bash -x -c ':' 2>&1 | grep '^+'
    - bash --norc -e s.sh && ! bash -e --norc s.sh
  misread: ['bash {}', +x, s.sh]
bc: {runs: ['echo 1+1 > x && echo 3 > y && bc x y < /dev/null | paste -s | grep "2.3"']}
blkid: {page: ['device\.\.\.']}
bsdtar: {misread: ['bsdtar cf o.tar {}', '@p.csv', a.txt]}
chattr: {runs: ['chattr -i missing 2>&1 | grep "trying to stat missing"'], page: ['\[ mode \] files\.\.\.']}
chroot: {page: ['NEWROOT \[COMMAND \[ARG\]\.\.\.\]']}
command:
  runs: ['bash -c "command ls -d . && builtin echo -n"', 'zsh -c "noglob ls -d . && nocorrect ls -d ."']
convert:
  runs: ['convert i.pgm -endian LSB o.pgm']
  misread: ['convert {} o.pgm', +repage, i.pgm]
crontab: {page: ['crontab \[ -u user \] \[-n\] file']}
declare: {runs: ['bash -c "a=(1); unset ''a[\$(touch ran)0]''" && test -e ran']}
dig:
  page:
    - 'dig \[@server\] .* \[name\] \[type\]'
    - '\+short, .* \+trace, '
    - '\+noall .* \+answer, \+noanswer .* \+dnssec, .* \+recurse, \+norecurse .* \+stats, \+nostats .* \+tcp, '
    - '\+timeout=T .* \+tries=T'
dmesg: {page: ['dmesg \[options\] dmesg']}
doas: {page: ['\[-u user\] command \[args\]'], elsewhere: [-a]}
dpkg:
  runs:
    - dpkg -I --no-pager a.deb | grep demo && dpkg -b --no-pager pkg b.deb && dpkg -X --no-pager a.deb out
    - dpkg --ctrl-tarfile --no-pager a.deb | tar t && dpkg --fsys-tarfile --no-pager a.deb | tar t
    - for action in -l -L -s -S -V --get-selections; do dpkg $action --nonesuch 2>&1 | grep "unknown option" || exit; done
    - >-
      for action in -i --unpack -r -P --configure -a;
      do dpkg --no-act $action --nonesuch 2>&1 | grep "unknown option" || exit; done
  page: ['-b, --build ', '-c, --contents ', '-I, --info ']
dpkg-deb:
  runs:
    - dpkg-deb -b -v pkg b.deb && dpkg-deb -R -v b.deb x && dpkg-deb -e -v b.deb y && dpkg-deb -X -v b.deb z
    - for action in -c -f -I; do dpkg-deb $action -v a.deb || exit; done
dpkg-query:
  runs: ['for action in -l -L -s -S; do dpkg-query $action --nonesuch 2>&1 | grep "unknown option" || exit; done']
env: {elsewhere: [-a, --argv0, -P]}
eval: {runs: ['eval "touch a;" touch b && test -e a -a -e b']}
exec: {runs: ['bash -c "exec -a name sh -c ''echo \$0''" | grep name']}
exiftool: {runs: ['convert i.pgm -set comment x i.png && exiftool -all= i.png | grep "1 image files updated"']}
ffmpeg:
  runs:
    - ffmpeg -v error -hwaccel none -hwaccel_device 0 -discard none -i in.wav -sample_fmt:a s16 -bsf:a null -tag:a 1 o.wav
    - >-
      ffmpeg -v error -loop 1 -framerate 5 -i i.pgm -frames:v 1 -pix_fmt:v yuv420p -fps_mode:v cfr -qscale:v 2
      -disposition:v default -threads 1 -crf 30 -preset fast -profile:v main -movflags +faststart o.mp4
    - ffmpeg -v error -pattern_type glob -i '*.pgm' o.png
    - echo file $PWD/in.wav > list && ffmpeg -v error -f concat -safe 0 -i list o.wav
    - ffmpeg -v error -i in.wav -re o.wav 2>&1 | grep "input option"
  misread: ['ffmpeg -v error -i {} o.wav', 'cache:x.wav', in.wav]
ffprobe: {misread: ['ffprobe -v error {}', 'cache:x.wav', in.wav]}
find: {runs: ['find a.txt -perm -400 | grep a.txt']}
fish: {runs: ['fish --no-config -C "echo a" -c "echo b" | paste -s | grep "a.b"']}
free: {page: ['free \[options\] DESC']}
fuser: {page: ['\] name \.\.\.']}
gcc:
  runs:
    - gcc -O -Wextra -Werror -E m.c && gcc -shared -fPIC -o m.so m.c && gcc -static -pthread m.c -lm
    - gcc -pedantic -fsanitize=address,undefined -c m.c
    - gcc -U X -L . -I . -Xlinker -s m.c -lm && ! gcc -Wl,--as-needed -lm m.c
  misread: ['gcc {} -lm', '@a.txt', m.o]
gdb:
  runs:
    - gdb -nx -batch -ex "show args" --args true -v | grep -e -v
    - gdb -nx -batch -p x 2>&1 | grep "Illegal process-id"
git:
  runs:
    - cd repo && git show -s -n 1 --author Ann --committer Ann --grep three --since 2001-01-01 --until 2099-01-01 | grep three
    - cd repo && git show -s --max-count 1 --after 2001-01-01 --before 2099-01-01 -L 1,1:f && git merge --message note side
    - cd repo && echo new >> f && git add f && git diff --cached | grep +new && git diff --staged | grep +new
    - cd repo && echo new >> f && git stash && git stash show -p | grep +new && git stash show --patch | grep +new
  misread: ['env -C repo git add {}', 'repo/:x', a.txt]
groups: {page: ['\[USERNAME\]\.\.\.']}
host: {page: ['\{name\} \[server\]']}
htop: {page: ['htop \[-\w+\] pcp']}
identify: {misread: ['identify {}', +repage, i.pgm]}
ip:
  runs:
    - ip a s dev lo up | grep lo && ip l ls lo && ip l sh up && ip r s table all dev lo && ip n
    - ip link help 2>&1 | tr -s '\n\t ' ' ' | grep 'link set { DEVICE | dev DEVICE .*{ up | down }.* address LLADDR .* mtu MTU'
    - ip route help 2>&1 | tr -s '\n\t ' ' ' | grep 'table TABLE_ID .* metric METRIC .* via .* dev STRING'
    - ip address help 2>&1 | grep 'add.*IFADDR dev IFNAME'
iptables:
  runs: ['iptables -p tcp --help | grep -e "--dport"', 'iptables -j REDIRECT --help | grep -e "--to-ports"']
  page:
    - '-A, --append chain .* -C, --check chain .* -D, --delete chain rulenum .* -I, --insert chain \[rulenum\]'
    - '-P, --policy chain target .* -p, --protocol protocol '
    - '-i, --in-interface name .* -o, --out-interface name '
java: {page: ['-jar jarfile \[args', '@ ?argfile']}
journalctl: {page: ['\[MATCHES\.\.\.\]']}
jq: {runs: ['echo .a > filter && jq -f -r filter j.json | grep é']}
kill: {runs: ['sleep 9 & env kill -USR1 $! && wait $!; test $? = 138', 'sleep 9 & env kill -9 $! && wait $!; test $? = 137']}
killall: {page: [' -SIGNAL\]', 'name \.\.\.']}
last: {runs: ['last -1 -f /dev/null root'], page: ['\[username\.\.\.\]']}
ldapsearch: {page: ['filter \[attrs\.\.\.\]']}
ldd: {runs: ['ldd /bin/sh /bin/ls | grep -c "^/bin" | grep 2']}
less:
  runs: ['less -p a -x 4 -j 1 -P x -o log +G a.txt 2>&1 | paste -s | grep "^a.b.c$"']
  misread: ['less {}', +G, a.txt]
logger: {runs: ['logger --no-act --stderr --socket-errors=off two words 2>&1 | grep "two words"']}
lsblk: {page: ['\[device\.\.\.\]']}
lsof: {page: ['\+d s ', '\+D D ', '\[names\]']}
mktemp: {runs: ['mktemp aXXX']}
mogrify: {misread: ['mogrify -format pbm {} && ls', +repage, i.pgm]}
more: {misread: ['more {}', '+2', a.txt]}
mount: {page: ['device mountpoint']}
mysql: {runs: ['mysql --no-defaults -Bs name -u ann --help | grep "^user .*ann"']}
mysqldump: {page: ['--password\[=password\], -p\[password\]', '\[db_name \[tbl_name \.\.\.\]\]']}
nano: {page: ['\[\[\+line\[,column\]\] file\]\.\.\.']}
nc: {page: ['\[destination\] \[port\]']}
netstat: {page: ['netstat \[address_family_options\]']}
nm: {misread: ['nm {}', '@a.txt', m.o]}
nmap:
  page:
    - no space between -PS and the port list
    - '-PS port list .* -PA port list .* -PU port list '
    - '\{target specification\} .* --mtu <val>'
node: {runs: ['node -p -e 1+1 | grep 2', 'node --max-old-space-size=99 -e 0 && ! node --max-old-space-size 99 -e 0']}
nslookup: {page: ['\[name \| -\] \[server\]']}
objdump: {misread: ['objdump -h {}', '@a.txt', m.o]}
od: {misread: ['od a.txt {}', '+2', a.txt]}
openssl:
  runs:
    - openssl enc -aes-256-cbc -pbkdf2 -k word -in a.txt
    - openssl req -x509 -newkey ed25519 -nodes -subj /CN=a -keyout k | openssl x509 -noout -fingerprint -sha256 | grep -i ^sha256
passwd: {page: ['passwd \[options\] \[LOGIN\]']}
pdftotext: {page: ['\[PDF-file \[text-file\]\]']}
perl: {runs: ['perl -lne print a.txt | wc -l | grep 3']}
php: {runs: ['echo ''<?php echo $argv[1];'' > s.php && php s.php -v | grep -x -e -v']}
pidof: {runs: ['pidof no-such-program sh dash']}
ping: {page: ['\[-F flowlabel\]', '\[-T timestamp option\]', '\{destination\}']}
pkill: {runs: ['sleep 9 & pkill -USR1 -P $$ && wait $!; test $? = 138'], page: ['pkill \[options\] pattern']}
ps:
  runs:
    - for letter in a x u f w e l j h r c; do ps $letter p $$ 2>&1 | grep ^error && exit 1; done; ps 1
    - ps ax k pid o pid U root | grep " 1$"
psql: {page: ['\[dbname \[username\]\]']}
pstree: {runs: ['pstree 1 && pstree root']}
qpdf:
  runs:
    - qpdf --empty --encrypt a b 256 -- a.pdf && qpdf --decrypt --password=a a.pdf b.pdf
    - convert i.pgm i.jpg && img2pdf -s 1inx1in -o b.pdf i.jpg && qpdf --rotate=+90 b.pdf c.pdf --pages . --
readelf: {misread: ['readelf -h {}', '@a.txt', m.o]}
redis-cli:
  runs:
    - redis-cli --help 2>&1 | tr -s '\n ' ' ' | grep -e '\[cmd \[arg.* -h <.* -p <.* -a <password.* --pass <.* -n <db'
renice: {page: ['renice \[-n\] priority \[-g\|-p\|-u\] identifier\.\.\.']}
rsync: {page: ['\[USER@\]HOST:SRC\.\.\. \[DEST\]']}
ruby: {runs: ['echo "p ARGV" > s.rb && ruby s.rb -w | grep -e -w && ruby -e "p ARGV" a -w | grep -e -w']}
scp: {page: ['\[user@\]host:\[path\]']}
script: {runs: ['script -qc "echo ran" log && grep ran log']}
sftp: {page: ['sftp \[-46\w+\] .*\] destination']}
sh: {misread: ['sh {} < /dev/null', +x, s.sh]}
sleep: {runs: ['sleep 0 0s']}
snmpwalk: {pageOf: snmpcmd, page: ['-v 1 \| 2c', '-c community', '-u secName', '-A authPassword', '-X privPassword']}
sqlite3: {misread: ['sqlite3 {} "select * from t"', 'file:x', t.db]}
ssh-add: {page: ['ssh-add \[-cD\w+\] .*\[file \.\.\.\]']}
ssh-copy-id: {page: ['\[user@\]hostname']}
sshpass: {runs: ['sshpass -p word echo -v | grep -e -v']}
strings: {misread: ['strings {}', '@a.txt', m.o]}
su: {page: ['su \[options\] \[-\] \[user \[argument\.\.\.\]\]']}
sudo: {page: ['\[VAR=value\] \[-i \| -s\] \[command \[arg \.\.\.\]\]'], elsewhere: [-a, --auth-type, -c, --login-class]}
systemctl: {page: ['COMMAND \[UNIT\.\.\.\]', 'restart PATTERN\.\.\.', 'status \[PATTERN\.\.\.\|PID\.\.\.\]']}
tail: {misread: ['tail {}', '+2', a.txt]}
tar: {page: ['--force-local Archive file is local even if it has a colon']}
tcpdump: {page: ['\[ expression \]']}
time: {page: ['-o FILE, --output=FILE']}
top: {page: ['top \[options\] DESC']}
traceroute: {page: ['host \[packet_len\]']}
umount: {page: ['\{directory\|device\}']}
uniq: {misread: ['uniq {}', '+2', a.txt]}
useradd: {page: ['useradd \[options\] LOGIN useradd -D']}
userdel: {page: ['userdel \[options\] LOGIN']}
usermod: {page: ['usermod \[options\] LOGIN']}
vim:
  runs: ['vim -u NONE -es +2 +d +wq a.txt && paste -s a.txt | grep "a.c"']
  misread: ['vim -u NONE -es -c 1p -c q {}', '+2', a.txt]
watch: {page: ['watch \[options\] command', '--exec Pass command to exec\(2\) instead of sh -c']}
wget: {page: ['\[URL\]\.\.\.']}
zgrep:
  runs:
    - echo Ab | gzip > z.gz && zgrep -i -n -h -o -w -F -m 1 -A 1 -B 1 -C 1 -e ab z.gz | grep 1:Ab && zgrep -l -E 'A|x' z.gz
    - echo Ab | gzip > z.gz && echo x > p && zgrep -v -c -f p z.gz | grep 1
zip:
  runs:
    - >-
      for flag in --no-extra -a --ascii -B --binary -C --preserve-case -E --longnames -I --no-image -N --notes -S
      --system-hidden -V -AC --archive-clear -AS --archive-set -Bn -C2 --preserve-case-2 -C5 --preserve-case-5
      --datafork --ignore-case --absolute-path -Q --Q-flag -VV -w -ww --use-privileges --volume-label;
      do zip $flag o.zip a.txt | grep "not supported" || exit; done
    - zip --strip-extra o.zip a.txt
zstd: {runs: ['zstd --adapt b.txt && zstd --adapt=min=1 n.txt']}
