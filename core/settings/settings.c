#include "core/settings/settings.h"

#include <ctype.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/base/os/path.h"
#include "core/settings/ini.h"

enum value_type { TYPE_NUMBER, TYPE_CHOICE, TYPE_STRING };

static const struct definition {
    const char *key, *fallback, *choices;
    enum value_type type;
    int lowest, highest;
} definitions[] = {
#define NUMBER(name, key, fallback, low, high, help) {key, fallback, NULL, TYPE_NUMBER, low, high},
#define CHOICE(name, key, fallback, choices, help) {key, fallback, choices, TYPE_CHOICE, 0, 0},
#define STRING(name, key, fallback, help) {key, fallback, NULL, TYPE_STRING, 0, 0},
#include "core/settings/settings.def"
};

static struct value {
    _Atomic int number;
    char text[PATH_SIZE];
    bool is_given, from_host;
} values[SETTING_COUNT];

static atomic_bool loaded;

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
static bool parse(enum setting which, const char *text)
{
    const struct definition *definition = &definitions[which];
    struct value *value = &values[which];
    if (definition->type == TYPE_NUMBER)
        return parse_number(definition, text, value);
    if (definition->type == TYPE_CHOICE) {
        return parse_choice(definition->choices, text, value) ||
               parse_choice(definition->choices, usual_spelling(text), value);
    }
    if (strlen(text) >= sizeof value->text)
        return false;
    snprintf(value->text, sizeof value->text, "%s", text);
    return true;
}

static bool assign(const char *origin, enum setting which, const char *text)
{
    if (parse(which, text)) {
        values[which].is_given = true;
        return true;
    }

    const struct definition *definition = &definitions[which];
    char allowed[160];
    if (definition->type == TYPE_NUMBER) {
        snprintf(allowed, sizeof allowed, "a whole number from %d to %d", definition->lowest,
                 definition->highest);
    } else if (definition->type == TYPE_CHOICE) {
        snprintf(allowed, sizeof allowed, "one of %s", definition->choices);
    } else {
        snprintf(allowed, sizeof allowed, "fewer than %d characters", PATH_SIZE);
    }
    log_once("%s: %s cannot be \"%.60s\"; it takes %s", origin, definition->key, text, allowed);
    return false;
}

static void report_unknown_key(const char *origin, const char *key)
{
    char keys[512] = "";
    for (int which = 0; which < SETTING_COUNT; which++) {
        size_t used = strlen(keys);
        snprintf(keys + used, sizeof keys - used, "%s%s", which ? ", " : "", setting_key(which));
    }
    log_once("%s: there is no setting \"%.60s\"; the keys are %s", origin, key, keys);
}

/* [tomb] and [TOMB.EXE] both name tomb.exe. */
static bool names_this_program(const char *section)
{
    char program[PATH_SIZE];
    path_of_program_name(program);
    if (strcasecmp(section, program) == 0)
        return true;
    char *extension = strrchr(program, '.');
    if (extension)
        *extension = '\0';
    return strcasecmp(section, program) == 0;
}

static void take_file_entry(const struct ini_entry *entry)
{
    if (entry->section[0] && !names_this_program(entry->section))
        return;
    enum setting which = setting_named(entry->key);
    if (which == SETTING_COUNT)
        report_unknown_key(entry->origin, entry->key);
    else if (!values[which].from_host)
        assign(entry->origin, which, entry->value);
}

static void load_file(void)
{
    static const char name[] = "triptych.ini";
    const char *chosen = getenv("TRIPTYCH_CONFIG");
    if (chosen && chosen[0]) {
        if (!ini_read(chosen, take_file_entry))
            log_once("TRIPTYCH_CONFIG names %s, which cannot be read", chosen);
        return;
    }

    char path[PATH_SIZE];
    if (path_beside_us(path, name) && ini_read(path, take_file_entry))
        return;
    if (!ini_read(name, take_file_entry) && path_in_user_config(path, name))
        ini_read(path, take_file_entry);
}

static void load_environment(void)
{
    for (int which = 0; which < SETTING_COUNT; which++) {
        char name[64];
        snprintf(name, sizeof name, "TRIPTYCH_%s", setting_key(which));
        for (char *letter = name; *letter; letter++)
            *letter = (char)toupper((unsigned char)*letter);
        const char *text = getenv(name);
        if (text && text[0] && !values[which].from_host)
            assign(name, which, text);
    }
}

static void configure_log(void)
{
    const char *path = values[SETTING_LOG_FILE].text;
#ifdef _WIN32
    /* A game has no console. */
    char beside[PATH_SIZE];
    if (!path[0] && path_beside_us(beside, "triptych.log"))
        path = beside;
#endif
    log_configure(values[SETTING_LOG_LEVEL].number, path);
}

void settings_load(void)
{
    CORE_LOCK_SCOPE();
    for (int which = 0; which < SETTING_COUNT; which++) {
        values[which].is_given = values[which].from_host;
        if (!values[which].from_host)
            parse(which, definitions[which].fallback);
    }
    /* The environment is read twice: first so that it can steer the file's own complaints. */
    load_environment();
    configure_log();
    load_file();
    load_environment();
    configure_log();
    loaded = true;
}

int setting(enum setting which)
{
    if (UNLIKELY(!loaded))
        settings_load();
    return values[which].number;
}

const char *setting_text(enum setting which)
{
    if (!loaded)
        settings_load();
    return values[which].text;
}

bool setting_is_given(enum setting which)
{
    if (!loaded)
        settings_load();
    return values[which].is_given;
}

bool settings_override(const char *key, const char *value)
{
    static const char origin[] = "tp_set_option";
    enum setting which = setting_named(key);
    if (which == SETTING_COUNT) {
        report_unknown_key(origin, key);
        return false;
    }
    if (value && !assign(origin, which, value))
        return false;
    values[which].from_host = value != NULL;
    settings_load();
    return true;
}
