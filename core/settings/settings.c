#include "core/settings/settings.h"

#include <ctype.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/presets_text.h"
#include "core/settings/ini.h"
#include "core/settings/program.h"
#include "core/settings/values.h"

/* A value gives way to one of its own rank or a higher. An entry's rank is that of its file plus
 * its section's enum program_match, where an entry before any section counts as the process's. */
enum rank {
    RANK_DEFAULT,
    RANK_PRESETS = RANK_DEFAULT,
    RANK_FILE = RANK_PRESETS + MATCH_GUEST,
    RANK_ENVIRONMENT = RANK_FILE + MATCH_GUEST + 1,
    RANK_HOST,
};

static struct choice {
    struct value value;
    int rank;
    char origin[PATH_SIZE + 2 * PROGRAM_NAME_SIZE];
    char preset[PROGRAM_NAME_SIZE]; /* The section of the presets that it came from, if any. */
} choices[SETTING_COUNT];

/* For readers without the lock, who must not see a load that is half done. */
static atomic_int numbers[SETTING_COUNT];
static atomic_bool loaded;

/* True if the value is taken. */
static bool offer(enum setting which, const char *text, int rank, const char *origin)
{
    struct choice *choice = &choices[which];
    struct value value;
    if (!value_parse(&value, which, text, origin) || rank < choice->rank)
        return false;
    choice->value = value;
    choice->rank = rank;
    choice->preset[0] = '\0';
    snprintf(choice->origin, sizeof choice->origin, "%s", origin);
    return true;
}

/* NULL unless the entry is for this program and is taken. */
static struct choice *take_entry(const struct ini_entry *entry, int file_rank)
{
    enum program_match match = entry->section[0] ? program_match(entry->section) : MATCH_PROCESS;
    if (match == MATCH_NONE)
        return NULL;
    enum setting which = setting_named(entry->key);
    if (which == SETTING_COUNT) {
        report_unknown_key(entry->origin, entry->key);
        return NULL;
    }
    return offer(which, entry->value, file_rank + (int)match, entry->origin) ? &choices[which]
                                                                             : NULL;
}

static void take_preset(const struct ini_entry *entry)
{
    struct choice *choice = take_entry(entry, RANK_PRESETS);
    if (choice) {
        snprintf(choice->preset, sizeof choice->preset, "%s", entry->section);
        snprintf(choice->origin, sizeof choice->origin, "the preset [%s]", entry->section);
    }
}

static void take_file_entry(const struct ini_entry *entry)
{
    take_entry(entry, RANK_FILE);
}

/* The program may have left the folder in which the file was last found. */
static bool read_file(const char *path)
{
    static struct fixed_path found;
    if (!ini_read(path, take_file_entry))
        return strcmp(path, found.given) == 0 && ini_read(found.absolute, take_file_entry);
    found = (struct fixed_path){0};
    path_fix_file(&found, path);
    return true;
}

static void load_file(void)
{
    static const char name[] = "triptych.ini";
    const char *chosen = getenv("TRIPTYCH_CONFIG");
    if (chosen && chosen[0]) {
        if (!read_file(chosen))
            log_once("TRIPTYCH_CONFIG names %s, which cannot be read", chosen);
        return;
    }

    char path[PATH_SIZE];
    if (path_beside_us(path, name) && read_file(path))
        return;
    if (!read_file(name) && path_in_user_config(path, name))
        read_file(path);
}

static void load_environment(void)
{
    for (int which = 0; which < SETTING_COUNT; which++) {
        char name[64];
        snprintf(name, sizeof name, "TRIPTYCH_%s", setting_key(which));
        for (char *letter = name; *letter; letter++)
            *letter = (char)toupper((unsigned char)*letter);
        const char *text = getenv(name);
        if (text && text[0])
            offer(which, text, RANK_ENVIRONMENT, name);
    }
}

static void configure_log(void)
{
    const char *path = choices[SETTING_LOG_FILE].value.text;
    char usual[PATH_SIZE];
    if (!path[0] && path_of_usual_log(usual))
        path = usual;
    log_configure(choices[SETTING_LOG_LEVEL].value.number, path);
}

/* The settings are loaded again and again, so a preset is named only when it is news. */
static void announce_presets(void)
{
    static char announced[SETTING_COUNT][PROGRAM_NAME_SIZE];
    bool is_heard = choices[SETTING_LOG_LEVEL].value.number >= TP_LOG_INFO;
    for (int which = 0; which < SETTING_COUNT; which++) {
        const struct choice *choice = &choices[which];
        if (choice->preset[0] && strcmp(choice->preset, announced[which]) != 0)
            log_info("%s sets %s = %s", choice->origin, setting_key(which), choice->value.text);
        snprintf(announced[which], PROGRAM_NAME_SIZE, "%s", is_heard ? choice->preset : "");
    }
}

void settings_load(void)
{
    CORE_LOCK_SCOPE();
    for (int which = 0; which < SETTING_COUNT; which++) {
        if (choices[which].rank != RANK_HOST) {
            choices[which] = (struct choice){.origin = "the default"};
            value_reset(&choices[which].value, which);
        }
    }
    /* The environment comes first, so that it can steer the file's complaints. */
    load_environment();
    configure_log();
    ini_parse("presets.ini", text_presets, strlen(text_presets), take_preset);
    load_file();
    configure_log();
    for (int which = 0; which < SETTING_COUNT; which++)
        numbers[which] = choices[which].value.number;
    loaded = true;
    announce_presets();
}

int setting(enum setting which)
{
    if (UNLIKELY(!loaded))
        settings_load();
    return numbers[which];
}

static const struct choice *choice_of(enum setting which)
{
    if (!loaded)
        settings_load();
    return &choices[which];
}

const char *setting_text(enum setting which)
{
    return choice_of(which)->value.text;
}

const char *setting_origin(enum setting which)
{
    return choice_of(which)->origin;
}

bool setting_is_given(enum setting which)
{
    return choice_of(which)->rank != RANK_DEFAULT;
}

bool settings_override(const char *key, const char *value)
{
    static const char origin[] = "tp_set_option";
    enum setting which = setting_named(key);
    if (which == SETTING_COUNT) {
        report_unknown_key(origin, key);
        return false;
    }
    if (!value)
        choices[which].rank = RANK_DEFAULT;
    else if (!offer(which, value, RANK_HOST, origin))
        return false;
    settings_load();
    return true;
}

void settings_name_guest(const char *const *names, size_t count)
{
    CORE_LOCK_SCOPE();
    if (!program_set_guest(names, count))
        return;
    settings_load();
    if (program_guest_name()[0])
        log_info("the guest program is \"%s\"", program_guest_name());
}
