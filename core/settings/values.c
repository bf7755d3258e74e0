#include "core/settings/values.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "core/base/log.h"
#include "core/settings/keys.h"

enum value_type { TYPE_NUMBER, TYPE_DECIMAL, TYPE_CHOICE, TYPE_KEY, TYPE_STRING };

static const struct definition {
    const char *key, *fallback, *choices;
    enum value_type type;
    int lowest, highest;
} definitions[] = {
#define NUMBER(name, key, fallback, low, high, help) {key, fallback, NULL, TYPE_NUMBER, low, high},
#define DECIMAL(name, key, fallback, low, high, help) \
    {key, fallback, NULL, TYPE_DECIMAL, low, high},
#define KEY(name, key, fallback, help) {key, fallback, NULL, TYPE_KEY, 0, 0},
#define CHOICE(name, key, fallback, choices, help) {key, fallback, choices, TYPE_CHOICE, 0, 0},
#define STRING(name, key, fallback, help) {key, fallback, NULL, TYPE_STRING, 0, 0},
#include <settings.def>
};

const char *setting_key(enum setting which)
{
    return definitions[which].key;
}

enum setting setting_named(const char *key)
{
    int which = 0;
    while (which < SETTING_COUNT && strcasecmp(key, definitions[which].key) != 0)
        which++;
    return which;
}

static bool parse_number(const struct definition *definition, const char *text, struct value *value)
{
    char *end;
    long number = strtol(text, &end, 10);
    if (end == text || *end || number < definition->lowest || number > definition->highest)
        return false;
    value->number = (int)number;
    snprintf(value->text, sizeof value->text, "%ld", number);
    return true;
}

enum { DECIMAL_SIZE = 16 };

/* With no zeros at its end. */
static const char *spell_decimal(int hundredths, char text[DECIMAL_SIZE])
{
    int length =
        snprintf(text, DECIMAL_SIZE, "%d.%02d", hundredths / SETTING_ONE, hundredths % SETTING_ONE);
    text[length - (hundredths % SETTING_ONE == 0 ? 3 : hundredths % 10 == 0)] = '\0';
    return text;
}

/* Not strtod(), whose decimal sign is that of the host's locale. A point and a comma both serve. */
static bool parse_decimal(const struct definition *definition, const char *text,
                          struct value *value)
{
    static const char digits[] = "0123456789";
    size_t whole = strspn(text, digits);
    const char *fraction = text + whole + (text[whole] == '.' || text[whole] == ',');
    size_t places = strspn(fraction, digits);
    if (fraction[places] || whole + places == 0 || whole > 6)
        return false;
    int number = 0;
    for (size_t i = 0; i < whole; i++)
        number = 10 * number + text[i] - '0';
    for (size_t i = 0; i < 2; i++)
        number = 10 * number + (i < places ? fraction[i] - '0' : 0);
    number += places > 2 && fraction[2] >= '5';
    if (number < definition->lowest || number > definition->highest)
        return false;
    value->number = number;
    spell_decimal(number, value->text);
    return true;
}

static bool parse_key(const char *text, struct value *value)
{
    if (!binding_parse(text, &value->number))
        return false;
    binding_spell(value->number, value->text, sizeof value->text);
    return true;
}

static bool parse_choice(const char *choices, const char *text, struct value *value)
{
    for (int position = 0; *choices; position++) {
        size_t length = strcspn(choices, "|");
        if (length == strlen(text) && strncasecmp(choices, text, length) == 0) {
            value->number = position;
            snprintf(value->text, sizeof value->text, "%.*s", (int)length, choices);
            return true;
        }
        choices += length + (choices[length] == '|');
    }
    return false;
}

/* People spell "on" and "off" in many ways. */
static const char *usual_spelling(const char *text)
{
    static const char *const spellings[][2] = {
        {"0", "off"}, {"no", "off"}, {"false", "off"}, {"1", "on"}, {"yes", "on"}, {"true", "on"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (strcasecmp(text, spellings[i][0]) == 0)
            return spellings[i][1];
    }
    return text;
}

/* A value that is not allowed changes nothing. */
static bool parse(enum setting which, const char *text, struct value *value)
{
    const struct definition *definition = &definitions[which];
    if (definition->type == TYPE_NUMBER)
        return parse_number(definition, text, value);
    if (definition->type == TYPE_DECIMAL)
        return parse_decimal(definition, text, value);
    if (definition->type == TYPE_KEY)
        return parse_key(usual_spelling(text), value);
    if (definition->type == TYPE_CHOICE) {
        return parse_choice(definition->choices, text, value) ||
               parse_choice(definition->choices, usual_spelling(text), value);
    }
    if (strlen(text) >= sizeof value->text)
        return false;
    snprintf(value->text, sizeof value->text, "%s", text);
    return true;
}

void value_reset(struct value *value, enum setting which)
{
    parse(which, definitions[which].fallback, value);
}

bool value_parse(struct value *value, enum setting which, const char *text, const char *origin)
{
    if (parse(which, text, value))
        return true;

    const struct definition *definition = &definitions[which];
    char allowed[160];
    if (definition->type == TYPE_NUMBER) {
        snprintf(allowed, sizeof allowed, "a whole number from %d to %d", definition->lowest,
                 definition->highest);
    } else if (definition->type == TYPE_DECIMAL) {
        snprintf(allowed, sizeof allowed, "a number from %s to %s",
                 spell_decimal(definition->lowest, (char[DECIMAL_SIZE]){0}),
                 spell_decimal(definition->highest, (char[DECIMAL_SIZE]){0}));
    } else if (definition->type == TYPE_KEY) {
        snprintf(allowed, sizeof allowed, "off, or a key such as f9, alt+enter or ctrl+shift+s");
    } else if (definition->type == TYPE_CHOICE) {
        snprintf(allowed, sizeof allowed, "one of %s", definition->choices);
    } else {
        snprintf(allowed, sizeof allowed, "fewer than %d characters", PATH_SIZE);
    }
    log_once("%s: %s cannot be \"%.60s\"; it takes %s", origin, definition->key, text, allowed);
    return false;
}

void report_unknown_key(const char *origin, const char *key)
{
    char keys[32 * SETTING_COUNT] = "";
    for (int which = 0; which < SETTING_COUNT; which++) {
        size_t used = strlen(keys);
        snprintf(keys + used, sizeof keys - used, "%s%s", which ? ", " : "", setting_key(which));
    }
    log_once("%s: there is no setting \"%.60s\"; the keys are %s", origin, key, keys);
}
