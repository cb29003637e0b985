// Linked into a C or C++ program whose lines gcov counts. It follows the size of the heap, and saves
// the counts of a program that has used up its time.
#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

void __gcov_dump(void);
void __libc_free(void* block);
void* __libc_malloc(size_t size);
void* __libc_calloc(size_t count, size_t size);
void* __libc_realloc(void* block, size_t size);
void* __libc_memalign(size_t alignment, size_t size);

static long live_bytes, peak_bytes;

// Saving the counts allocates, so a stop must wait until the allocator has returned.
static __thread volatile sig_atomic_t is_allocating, is_stop_due;

static void write_summary(const char* ending) {
    int file = open("/results/counts", O_WRONLY | O_CREAT | O_TRUNC, 0644);
    dprintf(file, "%s %ld\n", ending, peak_bytes);
    close(file);
}

static void stop(int signal_number) {
    (void)signal_number;
    is_stop_due = is_allocating;
    if (is_stop_due) return;
    write_summary("stopped");
    __gcov_dump();
    _exit(0);
}

__attribute__((constructor(101))) static void start(void) {
    long milliseconds = atol(getenv("JUDGE_STOP_AFTER_MS"));
    struct itimerval timer = {.it_value = {milliseconds / 1000, milliseconds % 1000 * 1000}};
    signal(SIGPROF, stop);
    setitimer(ITIMER_PROF, &timer, NULL);
}

__attribute__((destructor)) static void finish(void) {
    signal(SIGPROF, SIG_IGN);
    write_summary("finished");
}

// Returns the size of the block that the call may free.
static long enter_allocator(void* old_block) {
    is_allocating = 1;
    return (long)malloc_usable_size(old_block);
}

static void* leave_allocator(long freed_bytes, void* new_block) {
    long live = __atomic_add_fetch(&live_bytes, (long)malloc_usable_size(new_block) - freed_bytes, __ATOMIC_RELAXED);
    if (live > peak_bytes) peak_bytes = live;
    is_allocating = 0;
    if (is_stop_due) stop(SIGPROF);
    return new_block;
}

void* malloc(size_t size) {
    enter_allocator(NULL);
    return leave_allocator(0, __libc_malloc(size));
}

void* calloc(size_t count, size_t size) {
    enter_allocator(NULL);
    return leave_allocator(0, __libc_calloc(count, size));
}

void* realloc(void* block, size_t size) {
    long old_bytes = enter_allocator(block);
    void* moved = __libc_realloc(block, size);
    return leave_allocator(moved != NULL || size == 0 ? old_bytes : 0, moved);
}

void free(void* block) {
    long old_bytes = enter_allocator(block);
    __libc_free(block);
    leave_allocator(old_bytes, NULL);
}

void* memalign(size_t alignment, size_t size) {
    enter_allocator(NULL);
    return leave_allocator(0, __libc_memalign(alignment, size));
}

void* aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

int posix_memalign(void** block, size_t alignment, size_t size) {
    *block = memalign(alignment, size);
    return *block == NULL ? ENOMEM : 0;
}
