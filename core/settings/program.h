/* The names under which a section of the settings can address what is running. */
#pragma once

#include "core/base/util.h"

enum { PROGRAM_NAME_SIZE = 96, PROGRAM_MAX_NAMES = 128 };

/* The closer the match, the higher. */
enum program_match { MATCH_NONE, MATCH_PROCESS, MATCH_GUEST_ALIAS, MATCH_GUEST };

/* Letter case does not matter, and a program's extension may be left out. */
enum program_match program_match(const char *section);

/* Cleans and keeps the names; see settings_name_guest(). False if they are those that it had. */
bool program_set_guest(const char *const *names, size_t count);

/* Empty if there is no guest. */
const char *program_guest_name(void);

/* From now on the process goes by this name instead of its own. */
void program_rename_process(const char *name);
