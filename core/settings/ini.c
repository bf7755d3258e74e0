#include "core/settings/ini.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/log.h"
#include "core/base/os/path.h"
#include "core/base/utf8.h"

#ifdef _WIN32
#include <windows.h>
#endif

enum { MOST_BYTES = 1 << 20, NO_BREAK_SPACE = 0xA0, BYTE_ORDER_MARK = 0xFEFF, DOS_END = 0x1A };

/* --- From bytes to UTF-8 --- */

static uint32_t take_utf16(const uint8_t **at, const uint8_t *end, bool big_endian)
{
    uint32_t code = 0;
    for (int units = 0; units < 2; units++) {
        if (end - *at < 2) {
            *at = end;
            return 0;
        }
        uint32_t unit = (uint32_t)(*at)[!big_endian] << 8 | (*at)[big_endian];
        *at += 2;
        code = units ? 0x10000 + ((code & 0x3FF) << 10 | (unit & 0x3FF)) : unit;
        if (unit >> 10 != 0xD800 >> 10)
            break;
    }
    return code;
}

/* Gives UTF-8 with "\n" line ends. `text` has room for two bytes of output for each of input.
 * False if the bytes were in a legacy code page. */
static bool decode(const uint8_t *bytes, size_t size, char *text)
{
    bool is_unicode = true;
    bool big_endian = size >= 2 && (bytes[0] == 0xFE || bytes[0] == 0);
    bool wide = big_endian || (size >= 2 && (bytes[0] == 0xFF || bytes[1] == 0));
    uint32_t previous = 0;
    for (const uint8_t *at = bytes, *end = bytes + size; at < end;) {
        const uint8_t *start = at;
        uint32_t code = wide ? take_utf16(&at, end, big_endian) : utf8_take(&at, end);
        is_unicode &= code < 0x80 || at - start > 1;
        bool ends_crlf = code == '\n' && previous == '\r';
        previous = code;
        if (code == 0 || code == BYTE_ORDER_MARK || code == DOS_END || ends_crlf)
            continue;
        text = utf8_put(text, code == '\r' ? '\n' : code == NO_BREAK_SPACE ? ' ' : code);
    }
    *text = '\0';
    return is_unicode;
}

#ifdef _WIN32
/* What Notepad calls ANSI is the system's code page, which decode() has taken for Latin-1. */
static void suit_system(char *value, const char *origin, bool is_unicode)
{
    enum { LATIN_1 = 28591 };
    (void)origin;
    WCHAR wide[PATH_SIZE];
    char text[PATH_SIZE];
    if (!is_unicode && path_to_wide(wide, value) &&
        WideCharToMultiByte(LATIN_1, 0, wide, -1, text, PATH_SIZE, NULL, NULL))
        memcpy(value, text, strlen(text) + 1);
}
#else
static void suit_system(const char *value, const char *origin, bool is_unicode)
{
    while (*value && !(*value & 0x80))
        value++;
    if (*value && !is_unicode)
        log_once("%s: the value is read as Latin-1; if that is wrong, save the file as UTF-8",
                 origin);
}
#endif

/* --- Lines --- */

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static bool starts_comment(char c)
{
    return c == ';' || c == '#';
}

static char *trim(char *text)
{
    while (is_blank(*text))
        text++;
    for (char *end = text + strlen(text); end > text && is_blank(end[-1]);)
        *--end = '\0';
    return text;
}

/* Quotes keep a semicolon or a hash in a value. */
static char *bare_value(char *text)
{
    text = trim(text);
    char *closing = *text == '"' || *text == '\'' ? strchr(text + 1, *text) : NULL;
    if (closing) {
        *closing = '\0';
        return text + 1;
    }
    text[strcspn(text, ";#")] = '\0';
    return trim(text);
}

static void parse_line(char *line, bool is_unicode, struct ini_entry *entry,
                       void (*take)(const struct ini_entry *))
{
    line = trim(line);
    if (!*line || starts_comment(*line))
        return;

    char *mark = strchr(line, *line == '[' ? ']' : '=');
    if (!mark) {
        log_once("%s: expected \"key = value\" or \"[program]\", not \"%.60s\"", entry->origin,
                 line);
        return;
    }
    *mark = '\0';
    if (*line == '[') {
        entry->section = trim(line + 1);
        return;
    }
    entry->key = trim(line);
    char *value = bare_value(mark + 1);
    suit_system(value, entry->origin, is_unicode);
    entry->value = value;
    take(entry);
}

static void parse_text(const char *path, char *text, bool is_unicode,
                       void (*take)(const struct ini_entry *))
{
    char origin[PATH_SIZE + 16];
    struct ini_entry entry = {.origin = origin, .section = ""};
    for (int number = 1; text; number++) {
        char *line = text;
        text = strchr(line, '\n');
        if (text)
            *text++ = '\0';
        snprintf(origin, sizeof origin, "%s:%d", path, number);
        parse_line(line, is_unicode, &entry, take);
    }
}

void ini_parse(const char *name, const void *bytes, size_t size,
               void (*take)(const struct ini_entry *entry))
{
    char *text = calloc(2 * size + 1, 1);
    if (text)
        parse_text(name, text, decode(bytes, size, text), take);
    free(text);
}

bool ini_read(const char *path, void (*take)(const struct ini_entry *entry))
{
    FILE *file = path_open(path, "rb");
    if (!file)
        return false;

    uint8_t *bytes = malloc(MOST_BYTES + 1);
    size_t size = bytes ? fread(bytes, 1, MOST_BYTES + 1, file) : 0;
    bool readable = !ferror(file);
    fclose(file);

    if (size > MOST_BYTES)
        log_once("%s is over 1 MiB, too large for a settings file; it is ignored", path);
    else if (bytes)
        ini_parse(path, bytes, size, take);
    free(bytes);
    return readable;
}
