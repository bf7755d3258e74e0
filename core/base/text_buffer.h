/* Text that grows. */
#pragma once

#include <stdarg.h>
#include <stdio.h>

#include "core/base/buffer.h"

/* Zeros are empty. A piece for which there was no room is left out. */
struct text_buffer {
    struct buffer text;
    size_t length;
    bool out_of_memory;
};

PRINTF_LIKE(2, 0)
static inline void text_buffer_add_list(struct text_buffer *to, const char *format,
                                        va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t length = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);

    char *text = buffer_reserve(&to->text, to->length + length + 1);
    if (!text) {
        to->out_of_memory = true;
        return;
    }
    vsnprintf(text + to->length, length + 1, format, arguments);
    to->length += length;
}

PRINTF_LIKE(2, 3)
static inline void text_buffer_add(struct text_buffer *to, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_buffer_add_list(to, format, arguments);
    va_end(arguments);
}
