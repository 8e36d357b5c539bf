/* What ±C predefines, for compiling the programs of this folder as C. */
#define __NO_CTYPE /* ±C calls the functions, and not the macros */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define QSIZE 8
#define DSIZE 4
#define WSIZE 2
#define BSIZE 1
#define QUAD (-1L)
#define DOUBLE 0xFFFFFFFFL
#define WORD 0xFFFFL
#define BYTE 0xFFL

char *gets(char *line);
