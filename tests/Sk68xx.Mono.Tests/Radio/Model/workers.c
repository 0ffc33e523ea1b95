/* The link to the radio, and its five workers. */
#include "radio.h"
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

struct panel *panel;

static sem_t workers;
static pthread_mutex_t dispatcher = PTHREAD_MUTEX_INITIALIZER;

__attribute__((constructor)) static void switch_on(void)
{
    panel = mmap(NULL, sizeof *panel, PROT_READ | PROT_WRITE, MAP_SHARED, open(getenv("RADIO_PANEL"), O_RDWR), 0);
    sem_init(&workers, 0, WORKERS);
}

int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_ms(int milliseconds)
{
    struct timespec left = { .tv_nsec = milliseconds * 1000000L };
    while (nanosleep(&left, &left) != 0) {
    }
}

static void raise_to(_Atomic int32_t *most, int32_t value)
{
    int32_t seen = *most;
    while (seen < value && !__atomic_compare_exchange_n((int32_t *)most, &seen, value, false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)) {
    }
}

bool take_socket(void)
{
    int32_t count = ++panel->sockets;
    if (count > SOCKETS) {
        panel->sockets--;
        panel->refused_sockets++;
        errno = ENFILE;
        return false;
    }

    raise_to(&panel->most_sockets, count);
    return true;
}

void begin_waiting(void)
{
    raise_to(&panel->most_waiting, ++panel->waiting);
}

/* There is one dispatcher, so while it waits for a worker, every other call waits for it. */
static bool take_worker(void)
{
    struct timespec limit;
    int result;
    pthread_mutex_lock(&dispatcher);
    clock_gettime(CLOCK_REALTIME, &limit);
    limit.tv_sec += WORKER_PATIENCE_MS / 1000;
    while ((result = sem_timedwait(&workers, &limit)) != 0 && errno == EINTR) {
    }

    pthread_mutex_unlock(&dispatcher);
    return result == 0;
}

bool begin_call(int fd)
{
    panel->calls++;
    panel->main_thread_calls += syscall(SYS_gettid) == getpid();
    sleep_ms(ROUND_TRIP_MS / 2);
    if (!take_worker()) {
        panel->refused_workers++;
        errno = ENOMEM;
        return false;
    }

    if (socket_at(fd) && socket_at(fd)->is_connection && panel->calls_until_outage > 0 && --panel->calls_until_outage == 0) {
        panel->is_down = true;
    }

    if (panel->is_down) {
        errno = ENETDOWN;
        end_call(-1);
        return false;
    }

    return true;
}

void free_worker(void)
{
    sem_post(&workers);
}

ssize_t end_call(ssize_t result)
{
    int error = errno;
    free_worker();
    sleep_ms(ROUND_TRIP_MS / 2);
    errno = error;
    return result;
}
