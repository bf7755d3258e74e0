#include "back_gl/drivers.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __GLIBC__
#include <dlfcn.h>
#include <link.h>
#endif

#include "back_gl/capabilities.h"
#include "back_gl/context.h"
#include "core/base/log.h"

enum { NOWHERE = -1 };

struct driver {
    char description[BACKEND_DESCRIPTION_SIZE];
    char line[CONTEXT_LABEL_SIZE + 2 + BACKEND_DESCRIPTION_SIZE];
    bool is_software;
};

struct search {
    const struct backend_options *options;
    struct driver driver; /* The last that opened. */
    bool met_old_driver;
};

static bool contains(const char *text, const char *part)
{
    for (; *text; text++) {
        size_t i = 0;
        while (part[i] && tolower((unsigned char)text[i]) == tolower((unsigned char)part[i]))
            i++;
        if (!part[i])
            return true;
    }
    return false;
}

/* OpenGL has no query for this. Zink and Direct3D 12 name the driver beneath them. */
static bool names_software(const char *renderer)
{
    static const char *const names[] = {
        "llvmpipe",         "softpipe", "SwiftShader", "Basic Render", "Software Rasterizer",
        "Software Renderer"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (contains(renderer, names[i]))
            return true;
    }
    return false;
}

/* Mesa's own switch, which tests and build machines set. */
static bool software_is_asked_for(void)
{
    const char *value = getenv("LIBGL_ALWAYS_SOFTWARE");
    return value && value[0] && strchr("1tTyY", value[0]);
}

void driver_describe(char description[BACKEND_DESCRIPTION_SIZE])
{
    snprintf(description, BACKEND_DESCRIPTION_SIZE, "%s, OpenGL %s",
             (const char *)glGetString(GL_RENDERER), (const char *)glGetString(GL_VERSION));
}

static enum context_result open_at(struct search *search, int place)
{
    char label[CONTEXT_LABEL_SIZE] = "";
    enum context_result result = context_open(place, search->options, label);
    if (result == CONTEXT_OPEN && !capabilities_suffice()) {
        context_close();
        result = CONTEXT_TOO_OLD;
    }
    search->met_old_driver |= result == CONTEXT_TOO_OLD;
    if (result != CONTEXT_OPEN)
        return result;

    struct driver *driver = &search->driver;
    driver_describe(driver->description);
    snprintf(driver->line, sizeof driver->line, "%s: %s", label, driver->description);
    driver->is_software = names_software(driver->description);
    return result;
}

/* Opens the first usable driver from this place on, and gives its place. */
static int open_next(struct search *search, int place)
{
    for (;; place++) {
        enum context_result result = open_at(search, place);
        if (result == CONTEXT_OPEN || result == CONTEXT_NO_MORE)
            return result == CONTEXT_OPEN ? place : NOWHERE;
    }
}

static bool open_named(struct search *search, const char *name)
{
    for (int place = 0; (place = open_next(search, place)) != NOWHERE; place++) {
        if (contains(search->driver.line, name))
            return true;
        context_close();
    }
    log_once("no driver matches gpu = %s, so one is chosen; `triptych info` lists them", name);
    return false;
}

/* Mesa falls back to software and succeeds, so the first driver to start may hide a GPU. */
static bool open_best(struct search *search)
{
    int first = open_next(search, 0);
    if (first == NOWHERE || !search->driver.is_software || software_is_asked_for())
        return first != NOWHERE;

    if (context_may_find_gpu()) {
        for (int place = first; place != NOWHERE && search->driver.is_software;) {
            context_close();
            place = open_next(search, place + 1);
        }
        if (!search->driver.is_software)
            return true;
        if (open_at(search, first) != CONTEXT_OPEN)
            return false;
    }
    log_once("%s, so the CPU draws, which is slow; %s",
             search->met_old_driver ? "the GPU does not offer OpenGL 3.1" : "no GPU was found",
             context_cure);
    return true;
}

bool driver_open(const struct backend_options *options, char description[BACKEND_DESCRIPTION_SIZE])
{
    const char *missing = context_load();
    if (missing) {
        log_error("no OpenGL: %s could not be loaded; %s", missing, context_cure);
        return false;
    }
    struct search search = {.options = options};
    if (!(options->gpu[0] && open_named(&search, options->gpu)) && !open_best(&search)) {
        log_error("no OpenGL: %s; %s",
                  search.met_old_driver ? "no driver offers version 3.1 or later"
                                        : "no driver was found",
                  context_cure);
        return false;
    }
    memcpy(description, search.driver.description, BACKEND_DESCRIPTION_SIZE);
    return true;
}

#ifdef __GLIBC__
static int find_us_or_egl(struct dl_phdr_info *library, size_t size, void *our_base)
{
    (void)size;
    if (library->dlpi_addr == (uintptr_t)our_base)
        return 1;
    return strstr(library->dlpi_name, "/libEGL.so") ? -1 : 0;
}

/* Mesa's GPU drivers lose their worker threads in a handler. libEGL's destructor frees its table of
 * functions, so ours must come first, and glibc runs them in the order of loading. */
bool driver_outlives_exit(const char *description)
{
    Dl_info us;
    return (strstr(description, "llvmpipe") == description ||
            strstr(description, "softpipe") == description) &&
           dladdr(context_cure, &us) && dl_iterate_phdr(find_us_or_egl, us.dli_fbase) > 0;
}
#else
bool driver_outlives_exit(const char *description)
{
    (void)description;
    return false;
}
#endif

void drivers_list(void (*receive)(const char *line))
{
    if (context_load())
        return;
    static const struct backend_options defaults;
    struct search search = {.options = &defaults};
    struct driver previous = {0};
    for (int place = 0; (place = open_next(&search, place)) != NOWHERE; place++) {
        context_close();
        /* Two ways to one X display mostly end at one driver. */
        if (strcmp(previous.line, search.driver.line) != 0)
            receive(search.driver.line);
        previous = search.driver;
    }
}
