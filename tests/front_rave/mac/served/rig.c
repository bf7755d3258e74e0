#include "tests/front_rave/mac/served/rig.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/os/clock.h"
#include "front_rave/mac/wire/wire.h"
#include "tests/support/harness.h"

enum { PATIENCE_SECONDS = 120, FILE_SIZE = 8 << 20 /* A power of two, for ivshmem. */ };

static pid_t server, qemu, display;
static char display_name[16];
static FILE *monitor;
static int port;

/* Runs a line of the shell's in the scratch folder, with its output in `log`. */
static pid_t spawn(const char *command, const char *log, int input)
{
    int output = open(scratch_path(log), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    const char *folder = scratch_path("");
    pid_t child = fork();
    ck_assert_int_ge(child, 0);
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        if (chdir(folder) == 0 && dup2(input, 0) == 0 && dup2(output, 1) == 1 &&
            dup2(output, 2) == 2)
            execlp("sh", "sh", "-c", command, NULL);
        _exit(127);
    }
    close(output);
    return child;
}

static int stop(pid_t *process, int number)
{
    int status = 0;
    if (*process && kill(*process, number) == 0)
        waitpid(*process, &status, 0);
    *process = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static size_t read_file(const char *name, char *contents, size_t size)
{
    FILE *file = fopen(scratch_path(name), "rb");
    size_t length = file ? fread(contents, 1, size - 1, file) : 0;
    contents[length] = '\0';
    if (file)
        fclose(file);
    return length;
}

static const char *await(const char *name, const char *text)
{
    static char contents[1 << 19], server_log[1024], qemu_log[512];
    int64_t deadline = clock_nanoseconds() + (int64_t)PATIENCE_SECONDS * NANOSECONDS_PER_SECOND;
    for (;;) {
        size_t length = read_file(name, contents, sizeof contents);
        const char *found = strstr(contents, text);
        if (found && strchr(found, '\n'))
            return contents;
        if (clock_nanoseconds() > deadline || (qemu && waitpid(qemu, NULL, WNOHANG) == qemu)) {
            read_file("server.log", server_log, sizeof server_log);
            read_file("qemu.log", qemu_log, sizeof qemu_log);
            ck_abort_msg("no \"%s\" in %s, which ends:\n%s\nserver: %s\nQEMU: %s", text, name,
                         contents + (length > 400 ? length - 400 : 0), server_log, qemu_log);
        }
        clock_sleep(NANOSECONDS_PER_SECOND / 50);
    }
}

static int free_port(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int probe = socket(AF_INET, SOCK_STREAM, 0);
    ck_assert(bind(probe, (struct sockaddr *)&address, size) == 0 &&
              getsockname(probe, (struct sockaddr *)&address, &size) == 0);
    close(probe);
    return ntohs(address.sin_port);
}

/* --- The display --- */

void display_start(void)
{
    display = spawn("exec Xvfb -displayfd 1 -screen 0 1280x960x24 -fbdir . 2>/dev/null",
                    "display.log", 0);
    snprintf(display_name, sizeof display_name, ":%ld",
             strtol(await("display.log", "\n"), NULL, 10));
}

static int count_pixels(uint32_t color)
{
    static uint32_t pixels[1280 * 960 + 4096];
    size_t count = read_file("Xvfb_screen0", (char *)pixels, sizeof pixels) / 4;
    int found = 0;
    for (size_t i = 0; i < count; i++)
        found += (pixels[i] & 0xFFFFFF) == color;
    return found;
}

void display_await(uint32_t color, int count)
{
    for (int tries = 0; count_pixels(color) < count; tries++) {
        ck_assert_msg(tries < 10 * PATIENCE_SECONDS, "%d pixels are %06X", count_pixels(color),
                      color);
        clock_sleep(NANOSECONDS_PER_SECOND / 10);
    }
}

/* --- The server --- */

void server_start(enum way way, const char *settings, const char *option)
{
    FILE *file = fopen(scratch_path("triptych.ini"), "w");
    ck_assert(file && fprintf(file, "fps_limit = 0\n%s", settings) > 0 && fclose(file) == 0);
    char place[32], command[1024];
    if (way == BY_TCP)
        snprintf(place, sizeof place, "--port %d", port = port ? port : free_port());
    else
        snprintf(place, sizeof place, way == BY_FILE ? "--folder ." : "--socket socket");
    const char *other = getenv("TRIPTYCH_TEST_SERVER"); /* Such as a build for another system. */
    snprintf(command, sizeof command,
             "DISPLAY=%s TRIPTYCH_CONFIG=triptych.ini exec '%s' serve %s %s",
             display ? display_name : "", other ? other : TRIPTYCH, place, option ? option : "");
    server = spawn(command, "server.log", 0);
    server_await(way == BY_FILE ? "Waiting for a program" : VIRTIO_PORT_NAME);
}

void server_signal(int number)
{
    kill(server, number);
}

int server_stop(int number)
{
    return stop(&server, number);
}

const char *server_await(const char *text)
{
    return await("server.log", text);
}

/* --- QEMU --- */

/* The very options that the server prints, which a test without one gets from a short run. */
static void copy_printed_options(enum way way, char *options, size_t size)
{
    bool is_borrowed = !server;
    if (is_borrowed)
        server_start(way, "", NULL);
    const char *start = strstr(server_await(VIRTIO_PORT_NAME), "-chardev");
    snprintf(options, size, "%.*s%s", (int)(strstr(start, VIRTIO_PORT_NAME) - start), start,
             VIRTIO_PORT_NAME);
    for (char *end; (end = strpbrk(options, "\r\n"));)
        *end = ' ';
    if (is_borrowed)
        server_stop(SIGKILL);
}

static void tell_monitor(const char *line)
{
    fputs(line, monitor);
    fflush(monitor);
}

void qemu_start(enum way way, int depth, int frames,
                const struct mac_program programs[MAX_PROCESSES])
{
    char options[512] = "", command[1024];
    if (way == BY_FILE) {
        int file = open(scratch_path(LINK_FILE_NAME), O_WRONLY | O_CREAT, 0600);
        ck_assert(ftruncate(file, FILE_SIZE) == 0 && close(file) == 0);
        snprintf(options, sizeof options,
                 "-object 'memory-backend-file,id=file,share=on,size=%d,mem-path=" LINK_FILE_NAME
                 "' -device ivshmem-plain,memdev=file",
                 FILE_SIZE);
    } else if (way != NO_WAY) {
        copy_printed_options(way, options, sizeof options);
    }
    boot_image_write(scratch_path("kernel"), depth, frames, way == BY_TCP, programs);
    unlink(scratch_path("serial.log"));
    /* The first controller is someone else's, which the engine must pass over. */
    snprintf(
        command, sizeof command,
        "exec qemu-system-ppc -M mac99,via=pmu -m 256 -nic none -display none -S -kernel kernel "
        "-monitor stdio -serial file:serial.log %s %s",
        way == BY_TCP ? "-device virtio-serial-pci -device virtserialport,name=other" : "",
        options);
    int ends[2];
    ck_assert_int_eq(pipe2(ends, O_CLOEXEC), 0);
    qemu = spawn(command, "qemu.log", ends[0]);
    close(ends[0]);
    monitor = fdopen(ends[1], "w");
    if (server && way != BY_FILE && way != NO_WAY)
        server_await("Connected");
    tell_monitor("cont\n");
}

const char *qemu_await(const char *text)
{
    /* The firmware speaks first. */
    return strstr(await("serial.log", text), STAND_IN_HAS_STARTED) + sizeof STAND_IN_HAS_STARTED;
}

struct picture qemu_screen(void)
{
    static const char header[] = "P6\n640 480\n255\n";
    static char file[sizeof header + 3 * 640 * 480];
    tell_monitor("screendump screen.ppm\ninfo status\n");
    await("qemu.log", "VM status");
    ck_assert_uint_eq(read_file("screen.ppm", file, sizeof file), sizeof file - 1);
    ck_assert_mem_eq(file, header, sizeof header - 1);
    struct picture picture = {640, 480, calloc(640 * 480, sizeof(uint32_t))};
    const uint8_t *rgb = (const uint8_t *)file + sizeof header - 1;
    for (int i = 0; i < 640 * 480; i++, rgb += 3)
        picture.pixels[i] = 0xFF000000 | rgb[0] << 16 | rgb[1] << 8 | rgb[2];
    return picture;
}

void qemu_stop(void)
{
    stop(&qemu, SIGKILL);
    if (monitor)
        fclose(monitor);
    monitor = NULL;
}

void rig_stop(void)
{
    qemu_stop();
    server_stop(SIGKILL);
    stop(&display, SIGTERM);
    unlink(scratch_path("socket"));
    unlink(scratch_path(LINK_FILE_NAME));
}
