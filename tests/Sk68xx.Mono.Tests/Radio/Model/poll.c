/* A poll is set up for each socket apart, with a worker and a second socket by which to wake it. */
#include "radio.h"

static bool set_up(int fd)
{
    panel->polls++;
    if (!begin_call(fd)) {
        return false;
    }

    if (!take_socket()) {
        end_call(-1);
        return false;
    }

    begin_waiting();
    sleep_ms(ROUND_TRIP_MS / 2);
    return true;
}

/* A poll that has fired has ended itself. Any other takes a call to end, which an outage refuses: the worker is then lost. */
static void tear_down(bool has_fired)
{
    if (!has_fired) {
        panel->calls++;
        sleep_ms(ROUND_TRIP_MS);
        if (panel->is_down) {
            panel->leaked_sockets++;
            return;
        }
    }

    panel->waiting--;
    panel->sockets--;
    free_worker();
}

static int look(struct pollfd *fds, nfds_t count)
{
    int ready = 0;
    for (nfds_t i = 0; i < count; i++) {
        if (socket_at(fds[i].fd)) {
            fds[i].revents = is_ready(fds[i].fd, fds[i].events) ? fds[i].events & (POLLIN | POLLOUT) : 0;
        } else {
            REAL(poll)(&fds[i], 1, 0);
        }

        ready += fds[i].revents != 0;
    }

    return ready;
}

/* Readiness comes back as an event, which is too late for a timeout of zero. */
static int await_event(struct pollfd *fds, nfds_t count, int timeout_ms)
{
    int64_t limit = timeout_ms < 0 ? INT64_MAX : now_ms() + timeout_ms;
    int ready = 0;
    while (ready == 0 && now_ms() < limit) {
        sleep_ms(2);
        ready = look(fds, count);
    }

    return ready;
}

int poll(struct pollfd *fds, nfds_t count, int timeout_ms)
{
    bool uses_radio = false;
    for (nfds_t i = 0; i < count; i++) {
        uses_radio |= socket_at(fds[i].fd) != NULL;
        fds[i].revents = 0;
    }

    if (!uses_radio) {
        return REAL(poll)(fds, count, timeout_ms);
    }

    nfds_t armed = 0;
    while (armed < count && (!socket_at(fds[armed].fd) || set_up(fds[armed].fd))) {
        armed++;
    }

    int error = errno;
    int ready = armed < count ? -1 : await_event(fds, count, timeout_ms);
    for (nfds_t i = 0; i < armed; i++) {
        if (socket_at(fds[i].fd)) {
            tear_down(fds[i].revents != 0);
        }
    }

    errno = error;
    return ready;
}
