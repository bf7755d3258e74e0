#pragma once

#include <stdio.h>
#include <string.h>

#include "core/base/utf8.h"

/* Writes a JSON string in ASCII. Bytes that are not UTF-8 are taken as Latin-1. */
static inline void print_json_text(FILE *out, const char *text)
{
    const uint8_t *at = (const uint8_t *)text;
    fputc('"', out);
    for (const uint8_t *end = at + strlen(text); at < end;) {
        unsigned code = utf8_take(&at, end);
        if (code > 0xFFFF) /* As two halves of UTF-16. */
            fprintf(out, "\\u%04x\\u%04x", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
        else if (code < ' ' || code > '~' || code == '"' || code == '\\')
            fprintf(out, "\\u%04x", code);
        else
            fputc((int)code, out);
    }
    fputc('"', out);
}
