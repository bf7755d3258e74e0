/* The log. Any thread may write to it, with or without the core lock.
 *
 * A game repeats its mistakes in every frame, so each format string falls silent after a while. */
#pragma once

#include <stdarg.h>
#include <triptych/log.h>

#include "core/base/util.h"

PRINTF_LIKE(2, 0) void log_list(enum tp_log_level level, const char *format, va_list arguments);
PRINTF_LIKE(2, 3) void log_at(enum tp_log_level level, const char *format, ...);

/* A warning that is dropped if the same text has been given before, or its format too often. */
PRINTF_LIKE(1, 2) void log_once(const char *format, ...);

#define log_error(...) log_at(TP_LOG_ERROR, __VA_ARGS__)
#define log_warning(...) log_at(TP_LOG_WARNING, __VA_ARGS__)
#define log_info(...) log_at(TP_LOG_INFO, __VA_ARGS__)

void log_set_callback(tp_log_callback callback, void *user);

/* A level of 0 is silence, and an empty path is standard error. */
void log_configure(int level, const char *path);
