#include "process.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <triptych/mac.h>

#include "pef.h"
#include "toolbox.h"

enum { MAX_FRAGMENTS = 16, MAX_STAND_INS = 4096 };

static struct fragment fragments[MAX_FRAGMENTS];
static void *files[MAX_FRAGMENTS];
static size_t fragment_count;

/* By trap number. One that the Toolbox lacks has no handler, and matters only if it is called. */
static struct stand_in imported[MAX_STAND_INS];
static uint32_t next_number = TP_MAC_MAX_CALLS;

static uint32_t resolve(const char *library, const char *symbol, bool weak)
{
    for (size_t i = 0; i < fragment_count; i++) {
        if (strcmp(fragments[i].name, library) == 0) {
            uint32_t address = pef_find_export(&fragments[i], symbol);
            if (!address && !weak)
                fprintf(stderr, "mac-host: %s does not export %s\n", library, symbol);
            return address;
        }
    }
    const struct stand_in *found = toolbox;
    while (found->name && strcmp(found->name, symbol) != 0)
        found++;
    if ((weak && !found->name) || next_number == MAX_STAND_INS)
        return 0;
    imported[next_number] = (struct stand_in){symbol, found->run};
    return cpu_new_vector(next_number++);
}

uint32_t process_trap(struct trap *trap)
{
    bool is_known = trap->number < next_number;
    if (is_known && imported[trap->number].run)
        return imported[trap->number].run(trap);
    fprintf(stderr, "mac-host: the program called %s, which this host does not have\n",
            is_known ? imported[trap->number].name : "an unknown trap");
    cpu_halt(EXIT_FAILURE);
    return 0;
}

static const char *read_file(const char *path, void **contents, size_t *size)
{
    struct stat status;
    FILE *file = fopen(path, "rb");
    if (!file)
        return strerror(errno);
    bool fits = fstat(fileno(file), &status) == 0 && status.st_size < CPU_MEMORY_SIZE;
    *contents = fits ? malloc(status.st_size + 1) : NULL;
    *size = *contents ? fread(*contents, 1, status.st_size, file) : 0;
    fclose(file);
    return *contents ? NULL : "it does not fit in memory";
}

bool process_load(const char *path)
{
    struct fragment *fragment = &fragments[fragment_count];
    size_t size = 0;
    const char *error = fragment_count == MAX_FRAGMENTS
                            ? "there are too many libraries"
                            : read_file(path, &files[fragment_count], &size);
    if (!error)
        error = pef_load(fragment, (struct bytes){files[fragment_count], size}, resolve);
    if (error) {
        fprintf(stderr, "mac-host: cannot load %s: %s\n", path, error);
        return false;
    }
    const char *slash = strrchr(path, '/');
    if (!fragment->name[0])
        snprintf(fragment->name, sizeof fragment->name, "%s", slash ? slash + 1 : path);
    fragment_count++;
    return true;
}

void process_run(void)
{
    const uint32_t no_arguments[5] = {0};
    const struct fragment *program = &fragments[fragment_count - 1];
    if (!program->main) {
        fputs("mac-host: the last file must be a program, not a library\n", stderr);
        cpu_halt(EXIT_FAILURE);
    }
    for (size_t i = 0; i < fragment_count; i++) {
        if (fragments[i].init && (int16_t)cpu_call(fragments[i].init, no_arguments) != 0) {
            fprintf(stderr, "mac-host: %s failed to start\n", fragments[i].name);
            cpu_halt(EXIT_FAILURE);
        }
    }
    cpu_call(program->main, no_arguments);
    for (size_t i = fragment_count; i--;) {
        if (fragments[i].term)
            cpu_call(fragments[i].term, no_arguments);
    }
}

void process_close(void)
{
    for (size_t i = 0; i < MAX_FRAGMENTS; i++)
        free(files[i]);
}
