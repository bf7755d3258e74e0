/* The log. Any thread may write to it, with or without the core lock.
 *
 * A game repeats its mistakes in every frame, so each format string falls silent after a while. */
#pragma once

#include <stdarg.h>
#include <triptych/log.h>

#include "core/base/util.h"

/* `caller` may be NULL. */
PRINTF_LIKE(3, 0)
void log_list(enum tp_log_level level, const char *caller, const char *format, va_list arguments);
PRINTF_LIKE(2, 3) void log_at(enum tp_log_level level, const char *format, ...);

/* Says why a program's call is refused, as "caller: reason". Each caller has its own count of
 * repeats, so that one noisy function does not silence the others. */
__attribute__((cold))
PRINTF_LIKE(2, 3) void log_refusal(const char *caller, const char *format, ...);

/* The same as an expression, whose value is the API's error code. */
#define REFUSE(result, ...) (log_refusal(__VA_ARGS__), (result))

/* A warning that is dropped if the same text has been given before, or its format too often. */
PRINTF_LIKE(1, 2) void log_once(const char *format, ...);

#define log_error(...) log_at(TP_LOG_ERROR, __VA_ARGS__)
#define log_warning(...) log_at(TP_LOG_WARNING, __VA_ARGS__)
#define log_info(...) log_at(TP_LOG_INFO, __VA_ARGS__)
#define log_debug(...) log_at(TP_LOG_DEBUG, __VA_ARGS__)

void log_set_callback(tp_log_callback callback, void *user);

/* In the child, where the thread that was writing a line is gone. */
void log_after_fork(void);

/* A level of 0 is silence, and an empty path is standard error. */
void log_configure(int level, const char *path);
