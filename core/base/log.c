#include "core/base/log.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "core/base/os/path.h"
#include "core/base/os/signals.h"

enum { LINE_SIZE = 2048, MOST_REPEATS = 100, TALLIES = 1024 };

struct tally {
    uint32_t hash, count;
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static int threshold = TP_LOG_WARNING;
static tp_log_callback host_callback;
static void *host_user;
static char file_path[PATH_SIZE];
static struct fixed_path started; /* The last file that was emptied and written. */
static struct tally tallies[TALLIES];

static uint32_t hash_text(const char *text)
{
    return hash_bytes(text, strlen(text));
}

/* NULL when the table is full. */
static struct tally *tally_of(uint32_t hash)
{
    for (uint32_t probe = 0; probe < TALLIES; probe++) {
        struct tally *tally = &tallies[(hash + probe) % TALLIES];
        if (tally->count == 0 || tally->hash == hash)
            return tally;
    }
    return NULL;
}

/* How often this has come, this time included. A full table counts everything as new. */
static uint32_t count_occurrence(uint32_t hash)
{
    struct tally *tally = tally_of(hash);
    if (!tally)
        return 1;
    *tally = (struct tally){hash, tally->count + (tally->count < UINT32_MAX)};
    return tally->count;
}

/* The file is opened for each line, so that it is whole after a crash and free after unloading. */
static void write_line(enum tp_log_level level, const char *line)
{
    static const char *const names[] = {"", "error", "warning", "info", "debug"};
    if (host_callback) {
        host_callback(level, line, host_user);
        return;
    }
    struct held_signals held = signals_hold();
    const char *mode = strcmp(file_path, started.given) == 0 ? "a" : "w";
    struct fixed_path path = started;
    FILE *file = file_path[0] ? path_open(path_fix_file(&path, file_path), mode) : NULL;
    fprintf(file ? file : stderr, "triptych: %s: %s\n", names[level], line);
    if (file) {
        started = path;
        fclose(file);
    }
    signals_release(&held);
}

void log_list(enum tp_log_level level, const char *caller, const char *format, va_list arguments)
{
    pthread_mutex_lock(&mutex);
    uint32_t count = UINT32_MAX;
    if ((int)level <= threshold)
        count = count_occurrence(hash_text(format) + (caller ? hash_text(caller) : 0));
    if (count <= MOST_REPEATS) {
        static const char last[] = " (further messages like this are dropped)";
        char line[LINE_SIZE + sizeof last];
        int prefix = caller ? snprintf(line, LINE_SIZE, "%.100s: ", caller) : 0;
        vsnprintf(line + prefix, (size_t)(LINE_SIZE - prefix), format, arguments);
        if (count == MOST_REPEATS)
            memcpy(line + strlen(line), last, sizeof last);
        write_line(level, line);
    }
    pthread_mutex_unlock(&mutex);
}

void log_at(enum tp_log_level level, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_list(level, NULL, format, arguments);
    va_end(arguments);
}

void log_refusal(const char *caller, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_list(TP_LOG_WARNING, caller, format, arguments);
    va_end(arguments);
}

void log_once(const char *format, ...)
{
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    pthread_mutex_lock(&mutex);
    /* Lines of one format are limited too, or a damaged file would fill the table. */
    uint32_t kind = ~hash_text(format);
    const struct tally *written = tally_of(kind);
    if (TP_LOG_WARNING <= threshold && (!written || written->count < MOST_REPEATS) &&
        count_occurrence(hash_text(line)) == 1) {
        count_occurrence(kind);
        write_line(TP_LOG_WARNING, line);
    }
    pthread_mutex_unlock(&mutex);
}

void log_set_callback(tp_log_callback callback, void *user)
{
    pthread_mutex_lock(&mutex);
    host_callback = callback;
    host_user = user;
    memset(tallies, 0, sizeof tallies); /* A new listener has heard nothing yet. */
    pthread_mutex_unlock(&mutex);
}

void log_after_fork(void)
{
    pthread_mutex_init(&mutex, NULL);
}

void log_configure(int level, const char *path)
{
    pthread_mutex_lock(&mutex);
    threshold = level;
    snprintf(file_path, sizeof file_path, "%s", path);
    pthread_mutex_unlock(&mutex);
}
