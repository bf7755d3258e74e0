#include "tests/support/messages.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <triptych/log.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static struct messages {
    char text[4096];
    int count;
    bool has_error;
} pending, taken;

static void record(enum tp_log_level level, const char *message, void *user)
{
    (void)user;
    pthread_mutex_lock(&mutex);
    size_t used = strlen(pending.text);
    snprintf(pending.text + used, sizeof pending.text - used, "%s\n", message);
    pending.count++;
    pending.has_error |= level == TP_LOG_ERROR;
    pthread_mutex_unlock(&mutex);
}

int messages_count(void)
{
    pthread_mutex_lock(&mutex);
    int count = pending.count;
    pthread_mutex_unlock(&mutex);
    return count;
}

const char *messages_take(void)
{
    pthread_mutex_lock(&mutex);
    taken = pending;
    pending = (struct messages){0};
    pthread_mutex_unlock(&mutex);
    return taken.text;
}

void assert_logged_at(const char *text, const char *file, int line)
{
    messages_take();
    ck_assert_msg(taken.count == 1 && strstr(taken.text, text),
                  "%s:%d: expected one log line with \"%s\", but got %d: %.1000s", file, line, text,
                  taken.count, taken.text);
}

void messages_begin_test(void)
{
    tp_set_log_callback(record, NULL);
    messages_take();
}

void messages_end_test(void)
{
    messages_take();
    ck_assert_msg(!taken.has_error, "an error was logged: %.1000s", taken.text);
}
