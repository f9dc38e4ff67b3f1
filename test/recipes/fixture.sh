# The folder that every case starts in.

printf '%s\n' pear 'apple pie' '' Apple pear 'fig 42' > notes.txt
printf '%s\n' a b c > a.txt
printf '%s\n' b c d > b.txt
printf '%s\n' 10 2 33 2 > numbers.txt
printf '%s\n' name,age,city bob,30,rome ann,25,oslo cy,41,rome > people.csv
echo '{"name":"ann","age":25,"tags":["x","y"],"home":{"city":"oslo"}}' > data.json
ln -s notes.txt link

mkdir -p dest docs/sub docs/void
printf '%s\n' 'hello world' 'TODO write more' > docs/readme.md
echo 'hello again' > docs/sub/deep.txt
printf '%s\n' '#!/bin/sh' 'echo ran' > docs/sub/run.sh
chmod +x docs/sub/run.sh
echo secret > docs/.hidden
: > docs/empty.txt
head -c 200000 /dev/zero > docs/big.bin
echo 'stale entry' > docs/old.log
touch -d 2020-01-02T03:04:05Z docs/old.log
