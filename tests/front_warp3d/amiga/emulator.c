#include "tests/front_warp3d/amiga/emulator.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/support/harness.h"

enum { POLLS_IN_A_SECOND = 10, PATIENCE = 240 * POLLS_IN_A_SECOND };

static pid_t emulator;
static int boots;

static const char *path_of(const char *name)
{
    char relative[PATH_MAX];
    snprintf(relative, sizeof relative, "%d/%s", boots, name);
    return scratch_path(relative);
}

const char *emulator_log_path(void)
{
    return path_of("triptych.log");
}

const char *emulator_trace_path(void)
{
    return path_of("triptych.trace");
}

void *read_file(const char *path, size_t *size)
{
    struct stat status = {0};
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file && fstat(fileno(file), &status) == 0, "cannot read %s", path);
    char *bytes = calloc((size_t)status.st_size + 1, 1);
    *size = fread(bytes, 1, (size_t)status.st_size, file);
    fclose(file);
    return bytes;
}

static void write_file(const char *name, const void *bytes, size_t size)
{
    FILE *file = fopen(path_of(name), "wb");
    ck_assert(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

/* A `name` that ends in a slash keeps the file's own. */
static void install(const char *source, const char *name)
{
    if (!source)
        return;
    char target[PATH_MAX];
    snprintf(target, sizeof target, "%s%s", name,
             name[strlen(name) - 1] == '/' ? basename(source) : "");
    size_t size;
    void *bytes = read_file(source, &size);
    write_file(target, bytes, size);
    free(bytes);
}

static void run_emulator(const struct machine *machine)
{
    const char *common[] = {
        "--base_dir=.",
        "--hard_drive_0=disk",
        "--amiga_model=A4000/040",
        "--jit_compiler=1",
        "--zorro_iii_memory=65536",
        "--graphics_card=uaegfx",
        "--uaenative_library=1",
        "--bsdsocket_library=0",
        "--network_card=0",
        "--floppy_drive_volume=0",
        "--window_width=640",
        "--window_height=480",
        "--window_x=0",
        "--window_y=0",
        "--texture_filter=nearest",
        "--initial_input_grab=0",
        "--notification_duration=1",
    };
    /* Of two values for one option, the first counts. */
    const char *arguments[1 + COUNT_OF(machine->options) + COUNT_OF(common) + 1] = {"fs-uae"};
    size_t count = 1;
    for (size_t i = 0; i < COUNT_OF(machine->options) && machine->options[i]; i++)
        arguments[count++] = machine->options[i];
    memcpy(arguments + count, common, sizeof common);

    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setenv("HOME", path_of(""), 1);
    setenv("ALSOFT_DRIVERS", "null", 1);
    setenv("TRIPTYCH_LOG_FILE", emulator_log_path(), 1);
    setenv("TRIPTYCH_TRACE", emulator_trace_path(), 1);
    /* FS-UAE prints a line for each call to the host. */
    if (chdir(path_of("")) == 0 && freopen("/dev/null", "w", stdout))
        execvp(arguments[0], (char **)arguments);
    _exit(127);
}

void emulator_start(const struct machine *machine)
{
    boots++;
    const char *folders[] = {"", "Plugins", "disk", "disk/S", "disk/Libs"};
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        ck_assert(mkdir(path_of(folders[i]), 0700) == 0);
    install(machine->program, "disk/program");
    install(machine->library, "disk/Libs/Warp3D.library");
    for (size_t i = 0; i < COUNT_OF(machine->others); i++)
        install(machine->others[i], "disk/Libs/");
    char plugin[PATH_MAX / 2];
    snprintf(plugin, sizeof plugin, "Plugins/%s", basename(PLUGIN));
    install(machine->plugin, plugin);
    const char script[] = "program >SYS:output\n";
    write_file("disk/S/Startup-Sequence", script, strlen(script));

    fflush(NULL);
    emulator = fork();
    ck_assert(emulator >= 0);
    if (emulator == 0)
        run_emulator(machine);
}

int emulator_stop(void)
{
    int status = 0;
    if (emulator > 0)
        kill(emulator, SIGTERM);
    for (int poll = 0; emulator > 0 && waitpid(emulator, &status, WNOHANG) == 0; poll++) {
        if (poll == PATIENCE / 4)
            kill(emulator, SIGKILL);
        usleep(1000000 / POLLS_IN_A_SECOND);
    }
    emulator = 0;
    return status;
}

static void pause_for(const char *what, int poll)
{
    int status;
    if (waitpid(emulator, &status, WNOHANG) != 0) {
        emulator = 0;
        ck_abort_msg("FS-UAE ended with status 0x%x before %s appeared", status, what);
    }
    ck_assert_msg(poll < PATIENCE, "%s did not appear", what);
    usleep(1000000 / POLLS_IN_A_SECOND);
}

void *emulator_await_file(const char *name, size_t *size)
{
    char relative[PATH_MAX / 2];
    snprintf(relative, sizeof relative, "disk/%s", name);
    for (int poll = 0; access(path_of(relative), R_OK) != 0; poll++)
        pause_for(name, poll);
    return read_file(path_of(relative), size);
}

static struct picture screenshot(void)
{
    Display *display = XOpenDisplay(NULL);
    ck_assert_msg(display, "there is no X display");
    struct picture picture = {DisplayWidth(display, 0), DisplayHeight(display, 0), NULL};
    XImage *image = XGetImage(display, DefaultRootWindow(display), 0, 0, picture.width,
                              picture.height, AllPlanes, ZPixmap);
    picture.pixels = calloc((size_t)picture.width * picture.height, sizeof *picture.pixels);
    for (int i = 0; i < picture.width * picture.height; i++)
        picture.pixels[i] = 0xFF000000 | XGetPixel(image, i % picture.width, i / picture.width);
    XDestroyImage(image);
    XCloseDisplay(display);
    return picture;
}

void emulator_await_picture(int (*is_right)(struct picture))
{
    for (int poll = 0;; poll += 3) {
        struct picture picture = screenshot();
        int right = is_right(picture);
        if (right || poll >= PATIENCE)
            picture_save(SCREENSHOT, picture);
        free(picture.pixels);
        if (right)
            return;
        for (int i = 0; i < 3; i++)
            pause_for("the picture (see " SCREENSHOT ")", poll);
    }
}
