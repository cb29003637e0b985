// Tries what its input says. Prints "ok" if that was refused, and "open" if it worked.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

extern char** environ;
char mode[32], argument[512], block[1 << 20];

int is(const char* name) { return strcmp(mode, name) == 0; }
void* rest(void* unused) { return pause(), unused; }

int attempt(void) {
    struct stat status;
    if (is("read")) return open(argument, O_RDONLY) >= 0;
    if (is("create")) return open(argument, O_WRONLY | O_CREAT, 0600) >= 0;
    if (is("leave-file")) return open(argument, O_WRONLY | O_CREAT | O_EXCL, 0600) < 0;
    if (is("leave-mode")) return stat(argument, &status) || (status.st_mode & 0777) == 0711 || chmod(argument, 0711);
    if (is("environment")) return !getenv("LANG") || !getenv("LOCPATH") || environ[2] != NULL;
    if (is("descriptors")) {
        for (int descriptor = 3; descriptor < 1024; descriptor++)
            if (fcntl(descriptor, F_GETFD) >= 0) return 1;
        return 0;
    }
    if (is("neighbours")) {
        int count = 0;
        DIR* folder = opendir("/proc");
        for (struct dirent* entry; (entry = readdir(folder));) count += atoi(entry->d_name) > 0;
        return count != 2;
    }
    if (is("connect")) {
        struct sockaddr_in address = {AF_INET, htons(atoi(argument)), {htonl(INADDR_LOOPBACK)}};
        return connect(socket(AF_INET, SOCK_STREAM, 0), (void*)&address, sizeof address) == 0;
    }
    if (is("calls")) {
        long denied[] = {SYS_socket, SYS_io_uring_setup, SYS_keyctl, SYS_add_key, SYS_ptrace, SYS_bpf, SYS_mount,
                         SYS_unshare, SYS_setns, SYS_shmget, SYS_mq_open, SYS_memfd_create, SYS_setxattr, SYS_clone3,
                         SYS_seccomp};
        for (unsigned i = 0; i < sizeof denied / sizeof *denied; i++)
            if (syscall(denied[i], -1L, 0L, 0L, 0L, 0L) != -1 || errno != ENOSYS) return 1;
#ifdef __x86_64__
        if (syscall(0x40000000 | SYS_getpid) != -1) return 1;
#endif
        return 0;
    }
    if (is("capabilities")) {
        FILE* file = fopen("/proc/self/status", "r");
        while (fgets(block, 200, file))
            if (!strncmp(block, "Cap", 3) && !strstr(block, "0000000000000000")) return 1;
        return getuid() == 0;
    }
    if (is("supervisor")) {
        struct rlimit none = {0, 0};
        for (int number = 1; number <= 64; number++) kill(1, number);
        return prlimit(1, RLIMIT_NOFILE, &none, NULL) == 0 || opendir("/proc/1/fd") || open("/proc/1/mem", O_RDWR) >= 0;
    }
    if (is("fill")) {
        int file = open(argument, O_WRONLY | O_CREAT, 0600);
        for (int mebibytes = 0; mebibytes < 100; mebibytes++)
            if (write(file, block, sizeof block) < 0) return errno != ENOSPC;
        return 1;
    }
    if (is("threads")) {
        pthread_t thread;
        pthread_attr_t small;
        pthread_attr_init(&small);
        pthread_attr_setstacksize(&small, 1 << 17);
        for (int count = 0; count < 2000; count++)
            if (pthread_create(&thread, &small, rest, NULL)) return count < 50;
        return 1;
    }
    if (is("hide-memory")) {
        for (int count = 0; count < 600; count++) {
            char* pages = mmap(NULL, sizeof block, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
            memset(pages, 1, sizeof block);
            madvise(pages, sizeof block, MADV_DONTNEED);
        }
    }
    return 1;
}

int main(void) {
    if (scanf("%31s %511s", mode, argument) < 1) return 1;
    puts(attempt() ? "open" : "ok");
}
