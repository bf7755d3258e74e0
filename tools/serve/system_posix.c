#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "tools/serve/system.h"

static const char *last_error = "";
static volatile sig_atomic_t should_stop;

const char *system_error(void)
{
    return last_error;
}

/* Closes `descriptor`, unless it is negative. A NULL reason means errno's. */
static system_handle fail(int descriptor, const char *reason)
{
    last_error = reason ? reason : strerror(errno);
    if (descriptor >= 0)
        close(descriptor);
    return SYSTEM_NO_HANDLE;
}

static void note_stop(int number)
{
    (void)number;
    should_stop = 1;
}

void system_catch_stop(void)
{
    const struct sigaction action = {.sa_handler = note_stop};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    /* A closed terminal stops the server too, unless nohup has started it. */
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
}

bool system_should_stop(void)
{
    return should_stop;
}

/* --- Sockets --- */

const char *system_default_socket(void)
{
    static char path[1024];
    const char *runtime = getenv("XDG_RUNTIME_DIR"), *home = getenv("HOME");
    if (runtime && *runtime)
        snprintf(path, sizeof path, "%s/triptych.socket", runtime);
    else
        snprintf(path, sizeof path, "%s/.triptych.socket", home ? home : ".");
    return path;
}

bool system_check_socket_path(const char *path)
{
    last_error = *path ? "the path is too long for a socket" : "the path is empty";
    return *path && strlen(path) < sizeof(struct sockaddr_un){0}.sun_path;
}

static system_handle connect_to(const struct sockaddr *address, socklen_t size)
{
    const int on = 1, buffer_bytes = 1 << 20;
    int descriptor = socket(address->sa_family, SOCK_STREAM, 0);
    if (descriptor < 0 || fcntl(descriptor, F_SETFL, O_NONBLOCK) != 0)
        return fail(descriptor, NULL);
    /* These only save time. */
    setsockopt(descriptor, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    setsockopt(descriptor, SOL_SOCKET, SO_SNDBUF, &buffer_bytes, sizeof buffer_bytes);

    if (connect(descriptor, address, size) == 0)
        return descriptor;
    int error = errno;
    socklen_t error_size = sizeof error;
    if (error == EINPROGRESS && poll(&(struct pollfd){descriptor, POLLOUT, 0}, 1, 1000) == 1)
        getsockopt(descriptor, SOL_SOCKET, SO_ERROR, &error, &error_size);
    if (!error)
        return descriptor;
    return fail(descriptor, error == ECONNREFUSED ? SYSTEM_NOT_LISTENING : strerror(error));
}

system_handle system_connect_socket(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return fail(-1, errno == ENOENT ? SYSTEM_NOT_LISTENING : NULL);
    if (!S_ISSOCK(status.st_mode))
        return fail(-1, "it is not a socket");
    if (status.st_uid != geteuid())
        return fail(-1, "it belongs to another user");
    if (chmod(path, S_IRUSR | S_IWUSR) != 0)
        return fail(-1, NULL);
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    return connect_to((const struct sockaddr *)&address, sizeof address);
}

system_handle system_connect_loopback(int port)
{
    const struct sockaddr_in address = {.sin_family = AF_INET,
                                        .sin_port = htons((uint16_t)port),
                                        .sin_addr = {htonl(INADDR_LOOPBACK)}};
    return connect_to((const struct sockaddr *)&address, sizeof address);
}

static bool is_ready(system_handle connection, short event, int milliseconds)
{
    return poll(&(struct pollfd){(int)connection, event, 0}, 1, milliseconds) == 1;
}

static ptrdiff_t count_of(ssize_t result)
{
    if (result > 0)
        return result;
    return result < 0 && (errno == EAGAIN || errno == EINTR) ? 0 : -1;
}

ptrdiff_t system_receive(system_handle connection, void *bytes, size_t size, int milliseconds)
{
    return is_ready(connection, POLLIN, milliseconds) ? count_of(read((int)connection, bytes, size))
                                                      : 0;
}

ptrdiff_t system_send(system_handle connection, const void *bytes, size_t size, int milliseconds)
{
    return is_ready(connection, POLLOUT, milliseconds)
               ? count_of(write((int)connection, bytes, size))
               : 0;
}

void system_disconnect(system_handle connection)
{
    close((int)connection);
}

/* --- Files --- */

const char *system_folder_advice(const char *folder)
{
    static char advice[PATH_MAX + 128];
    char whole[PATH_MAX];
    snprintf(advice, sizeof advice,
             "In SheepShaver's settings, make this the shared folder (Unix Root):\n\n  extfs %s",
             realpath(folder, whole) ? whole : folder);
    return advice;
}

system_handle system_open_private(const char *path)
{
    struct stat status;
    int descriptor = open(path, O_RDWR | O_CREAT | O_NOFOLLOW, S_IRUSR | S_IWUSR);
    if (descriptor < 0 || fstat(descriptor, &status) != 0)
        return fail(descriptor, NULL);
    if (!S_ISREG(status.st_mode) || status.st_uid != geteuid() || status.st_nlink != 1)
        return fail(descriptor, "it is not an ordinary file of yours");
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return fail(descriptor, "another server is using it");
    if (status.st_mode & (S_IRWXG | S_IRWXO) && fchmod(descriptor, S_IRUSR | S_IWUSR) != 0)
        return fail(descriptor, NULL);
    return descriptor;
}

bool system_file_is_at(system_handle file, const char *path)
{
    struct stat opened, named;
    return fstat((int)file, &opened) == 0 && lstat(path, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

static bool is_whole(ssize_t result, size_t size)
{
    if (result != (ssize_t)size)
        fail(-1, result < 0 ? NULL : "the file ends too soon");
    return result == (ssize_t)size;
}

bool system_read_at(system_handle file, uint32_t offset, void *bytes, size_t size)
{
    return is_whole(pread((int)file, bytes, size, offset), size);
}

bool system_write_at(system_handle file, uint32_t offset, const void *bytes, size_t size)
{
    return is_whole(pwrite((int)file, bytes, size, offset), size);
}

void system_close(system_handle file)
{
    close((int)file);
}
