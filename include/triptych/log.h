/* Where Triptych's messages go. */
#ifndef TRIPTYCH_LOG_H
#define TRIPTYCH_LOG_H

#ifdef __cplusplus
extern "C" {
#endif

enum tp_log_level {
    TP_LOG_ERROR = 1,   /* Triptych could not do what it was asked. */
    TP_LOG_WARNING = 2, /* The program or a setting is at fault; the call was refused or mended. */
    TP_LOG_INFO = 3,
    TP_LOG_DEBUG = 4
};

/* Receives one line, with no newline, valid until it returns. It may run on any thread, one call
 * at a time, and must not call Triptych. */
typedef void (*tp_log_callback)(enum tp_log_level level, const char *message, void *user);

/* Sends the messages that the `log_level` setting lets through to `callback`. NULL restores the
 * default: the `log_file` setting, or standard error. */
void tp_set_log_callback(tp_log_callback callback, void *user);

#ifdef __cplusplus
}
#endif

#endif
