#include "core/settings/keys.h"

#include <stdio.h>

enum { NAME_SIZE = 16 };

/* A row with a count stands for that many keys, whose names end in rising numbers. */
static const struct key_row {
    const char *name;
    int key;
    unsigned virtual_key;
    int count, first_number;
} rows[] = {
    {"", 'A', 'A', .count = 26},
    {"", '0', '0', .count = 10},
    {"f", TP_KEY_F1, 0x70, .count = 24, .first_number = 1},
    {"pad", TP_KEY_PAD_0, 0x60, .count = 10},
    {"space", ' ', 0x20, .count = 1},
    {"escape", TP_KEY_ESCAPE, 0x1B, .count = 1},
    {"enter", TP_KEY_ENTER, 0x0D, .count = 1},
    {"tab", TP_KEY_TAB, 0x09, .count = 1},
    {"backspace", TP_KEY_BACKSPACE, 0x08, .count = 1},
    {"insert", TP_KEY_INSERT, 0x2D, .count = 1},
    {"delete", TP_KEY_DELETE, 0x2E, .count = 1},
    {"right", TP_KEY_RIGHT, 0x27, .count = 1},
    {"left", TP_KEY_LEFT, 0x25, .count = 1},
    {"down", TP_KEY_DOWN, 0x28, .count = 1},
    {"up", TP_KEY_UP, 0x26, .count = 1},
    {"pageup", TP_KEY_PAGE_UP, 0x21, .count = 1},
    {"pagedown", TP_KEY_PAGE_DOWN, 0x22, .count = 1},
    {"home", TP_KEY_HOME, 0x24, .count = 1},
    {"end", TP_KEY_END, 0x23, .count = 1},
    {"scrolllock", TP_KEY_SCROLL_LOCK, 0x91, .count = 1},
    {"pause", TP_KEY_PAUSE, 0x13, .count = 1},
};

static const struct {
    const char *name;
    unsigned bit;
} modifiers[] = {
    {"ctrl+", TP_MOD_CONTROL},
    {"alt+", TP_MOD_ALT},
    {"shift+", TP_MOD_SHIFT},
    {"super+", TP_MOD_SUPER},
};

/* False for a key that has no name. */
static bool name_key(int key, char name[NAME_SIZE])
{
    for (const struct key_row *row = rows; row < rows + COUNT_OF(rows); row++) {
        int offset = key - row->key;
        if (offset < 0 || offset >= row->count)
            continue;
        if (row->key == 'A')
            snprintf(name, NAME_SIZE, "%c", 'a' + offset);
        else if (row->count > 1)
            snprintf(name, NAME_SIZE, "%s%d", row->name, row->first_number + offset);
        else
            snprintf(name, NAME_SIZE, "%s", row->name);
        return true;
    }
    return false;
}

/* Steps over a modifier at the start of the text, and gives its bit or 0. */
static unsigned take_modifier(const char **text)
{
    for (size_t i = 0; i < COUNT_OF(modifiers); i++) {
        size_t length = strlen(modifiers[i].name);
        if (strncmp(*text, modifiers[i].name, length) == 0) {
            *text += length;
            return modifiers[i].bit;
        }
    }
    return 0;
}

bool binding_parse(const char *text, int *binding)
{
    char plain[64] = "";
    for (size_t used = 0; *text; text++) {
        if (used + 1 == sizeof plain)
            return false;
        if (*text != ' ')
            plain[used++] = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
    }
    if (strcmp(plain, "off") == 0) {
        *binding = BINDING_OFF;
        return true;
    }

    const char *rest = plain;
    unsigned held = 0;
    for (unsigned bit; (bit = take_modifier(&rest));)
        held |= bit;
    for (int key = 1; key <= TP_KEY_MENU; key++) {
        char name[NAME_SIZE];
        if (name_key(key, name) && strcmp(name, rest) == 0) {
            *binding = key | (int)(held << BINDING_MODIFIER_SHIFT);
            return true;
        }
    }
    return false;
}

void binding_spell(int binding, char *text, size_t size)
{
    const char *prefixes[COUNT_OF(modifiers)];
    for (size_t i = 0; i < COUNT_OF(modifiers); i++)
        prefixes[i] = binding_modifiers(binding) & modifiers[i].bit ? modifiers[i].name : "";
    char name[NAME_SIZE] = "off";
    name_key(binding_key(binding), name);
    snprintf(text, size, "%s%s%s%s%s", prefixes[0], prefixes[1], prefixes[2], prefixes[3], name);
}

int key_from_virtual_key(unsigned virtual_key)
{
    for (const struct key_row *row = rows; row < rows + COUNT_OF(rows); row++) {
        if (virtual_key - row->virtual_key < (unsigned)row->count)
            return row->key + (int)(virtual_key - row->virtual_key);
    }
    return TP_KEY_NONE;
}
