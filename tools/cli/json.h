#pragma once

#include <stdio.h>

/* Writes a JSON string. Bytes beyond ASCII are taken as Latin-1, so that any text is valid. */
static inline void print_json_text(FILE *out, const char *text)
{
    fputc('"', out);
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        fprintf(out, *c < ' ' || *c > '~' || *c == '"' || *c == '\\' ? "\\u%04x" : "%c", *c);
    fputc('"', out);
}
