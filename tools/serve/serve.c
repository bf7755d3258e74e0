/* `triptych serve`: reaching the emulator, and what the user sees meanwhile. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <triptych/window.h>

#include "core/base/os/clock.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "core/show/present.h"
#include "front_rave/mac/wire/wire.h"
#include "tools/cli/command.h"
#include "tools/serve/link_file.h"
#include "tools/serve/server.h"

/* The window's events and Ctrl-C are seen at least this often. */
enum { POLL_MILLISECONDS = 50 };
enum { DEFAULT_PORT = 7380 };

static struct {
    const char *socket, *folder;
    int port;
    bool window;
} options;

static system_handle connection;
static struct link_file link_file;
static tp_window *window;
static bool window_is_dismissed;

PRINTF_LIKE(1, 2) static void say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    fflush(stdout);
}

/* --- The window --- */

static void close_window(void)
{
    tp_window_close(window);
    window = NULL;
}

static bool goes_on(void)
{
    if (window && !tp_window_poll(window)) {
        close_window();
        window_is_dismissed = true;
    }
    return !system_should_stop();
}

static void show(const void *target, int width, int height)
{
    if (options.window && !window && !window_is_dismissed) {
        int factor = clamp_int(setting(SETTING_SCALE), 1, max_int(1200 / height, 1));
        window = tp_window_open("Triptych", width * factor, height * factor);
        window_is_dismissed = !window;
    }
    if (window)
        tp_window_show(window, &target, 1);
    else
        present_pace();
    goes_on();
}

/* A window would hold the last program's `scale` and `msaa` in force. */
static void announce(const char *program, bool has_come, int count)
{
    say(has_come ? "\"%s\" has started.\n" : "\"%s\" has ended.\n", program);
    if (count == 0)
        close_window();
    window_is_dismissed &= !has_come;
}

/* --- The stream --- */

static size_t receive_bytes(void *bytes, size_t size)
{
    ptrdiff_t count;
    do {
        count = options.folder ? link_file_receive(&link_file, bytes, size, POLL_MILLISECONDS)
                               : system_receive(connection, bytes, size, POLL_MILLISECONDS);
    } while (count == 0 && goes_on());
    return count > 0 && !system_should_stop() ? (size_t)count : 0;
}

static bool send_bytes(const void *bytes, size_t size)
{
    for (const char *at = bytes, *end = at + size; at < end;) {
        size_t left = (size_t)(end - at);
        ptrdiff_t count = options.folder ? link_file_send(&link_file, at, left, POLL_MILLISECONDS)
                                         : system_send(connection, at, left, POLL_MILLISECONDS);
        if (count < 0 || (count == 0 && !goes_on()))
            return false;
        at += count;
    }
    return true;
}

static const struct server_host host = {receive_bytes, send_bytes, calloc, free, announce, show};

static void rest(void)
{
    clock_sleep(NANOSECONDS_PER_SECOND / 10);
}

static int serve_folder(void)
{
    char path[4096];
    if (snprintf(path, sizeof path, "%s/" LINK_FILE_NAME, options.folder) >= (int)sizeof path)
        return command_fail("the folder's name is too long");
    for (bool is_first = true; !system_should_stop(); is_first = false) {
        if (!link_file_open(&link_file, path))
            return command_fail("cannot use %s: %s", path, system_error());
        if (is_first) {
            say("%s\n\nWaiting for a program. Ctrl-C stops.\n",
                system_folder_advice(options.folder));
        }
        server_run(&host);
        link_file_close(&link_file);
        rest();
    }
    return EXIT_SUCCESS;
}

static void print_qemu_options(void)
{
    say("Add these options to QEMU's command line%s:\n\n",
        options.port ? ", or to UTM's QEMU arguments" : "");
    if (options.port) {
        say("  -chardev socket,id=triptych,host=127.0.0.1,port=%d,nodelay=on", options.port);
    } else {
        const char *quote = strpbrk(options.socket, " \t()&;<>|*?") ? "\"" : "";
        say("  -chardev socket,id=triptych,path=%s", quote);
        for (const char *c = options.socket; *c; c++)
            say(*c == ',' ? "%c," : "%c", *c); /* QEMU wants a comma doubled. */
        say("%s", quote);
    }
    say(",server=on,wait=off\n"
        "  -device virtio-serial-pci,id=triptych-bus,ioeventfd=off\n"
        "  -device virtserialport,bus=triptych-bus.0,chardev=triptych,name=" VIRTIO_PORT_NAME
        "\n\n");
}

/* QEMU listens and we connect: the option that makes QEMU reconnect differs between releases. */
static int serve_socket(void)
{
    if (!options.port && !system_check_socket_path(options.socket))
        return command_fail("cannot use \"%s\": %s", options.socket, system_error());
    print_qemu_options();
    char told[128] = "";
    while (!system_should_stop()) {
        connection = options.port ? system_connect_loopback(options.port)
                                  : system_connect_socket(options.socket);
        if (connection != SYSTEM_NO_HANDLE) {
            say("Connected to the emulator.\n");
            server_run(&host);
            system_disconnect(connection);
            *told = '\0';
        } else if (strncmp(told, system_error(), sizeof told - 1) != 0) {
            snprintf(told, sizeof told, "%s", system_error());
            say("Waiting for the emulator (%s). Ctrl-C stops.\n", told);
        }
        rest();
    }
    return EXIT_SUCCESS;
}

static int run(int operand_count, char **operands)
{
    (void)operand_count, (void)operands;
    int ways = !!options.socket + !!options.port + !!options.folder;
    if (ways > 1) {
        command_fail("give only one of --socket, --port and --folder");
        return EXIT_USAGE;
    }
    if (ways == 0 && !(options.socket = system_default_socket()))
        options.port = DEFAULT_PORT;
    system_catch_stop();
    device_allow_cache();
    return options.folder ? serve_folder() : serve_socket();
}

const struct command serve_command = {
    .name = "serve",
    .summary = "Draws RAVE for a Mac in QEMU, UTM or SheepShaver.",
    .description = "The Mac needs Triptych Engine in its Extensions folder. This command prints\n"
                   "the options to give the emulator. Either may start first.",
    .options =
        (const struct command_option[]){
            {"socket", "PATH", "Reach QEMU at this Unix socket, not at the usual one.",
             .text = &options.socket},
            {"port", "N", "Reach QEMU or UTM at this TCP port of 127.0.0.1.",
             .number = &options.port, .lowest = 1, .highest = 65535},
            {"folder", "DIR", "Reach SheepShaver through its shared folder.",
             .text = &options.folder},
            {"window", NULL, "Also show the picture in a window, at the scale setting.",
             .flag = &options.window},
            {0},
        },
    .run = run,
};
