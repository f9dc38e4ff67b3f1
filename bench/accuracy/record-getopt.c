/* Preloaded into a tool, this prints the tables that the tool hands to getopt and ends it before it does any work.
   Each line is a flag and the value it takes: 0 none, 1 required, 2 optional. */
#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int record(const char *letters, const struct option *names) {
  for (const char *at = letters + strspn(letters, "+-"); *at; at++)
    if (*at != ':' && *at != ';') dprintf(3, "-%c %zu\n", *at, strspn(at + 1, ":"));
  for (; names && names->name; names++) dprintf(3, "--%s %d\n", names->name, names->has_arg);
  _exit(0);
}

int getopt(int count, char *const *words, const char *letters) { return record(letters, NULL); }

int __posix_getopt(int count, char *const *words, const char *letters) { return record(letters, NULL); }

int getopt_long(int count, char *const *words, const char *letters, const struct option *names, int *index) {
  return record(letters, names);
}
