/* Where the running program and Triptych's own files are.
 *
 * On Windows a path is UTF-8, or else in the system's code page. The C library knows only the
 * second, so files are opened through here. */
#pragma once

#include <stdio.h>

#include "core/base/util.h"

enum { PATH_SIZE = 1024 };

/* The program's file name, without its folder. Empty if unknown. */
void path_of_program_name(char name[PATH_SIZE]);

/* A file in the folder where a player puts things: beside our DLL on Windows, elsewhere beside the
 * program. */
bool path_beside_us(char path[PATH_SIZE], const char *file);

/* False where the log goes to standard error unless a setting says otherwise. */
bool path_of_usual_log(char path[PATH_SIZE]);

/* A file in the user's configuration folder. */
bool path_in_user_config(char path[PATH_SIZE], const char *file);

/* Our own folder among the user's caches, which may not exist yet. */
bool path_of_user_cache(char path[PATH_SIZE]);

/* False if the result is too long. */
bool path_in_folder(char path[PATH_SIZE], const char *folder, const char *file);

/* Programs change their current folder, so a relative path is made absolute at its first use. Zeros
 * hold the empty path. */
struct fixed_path {
    char given[PATH_SIZE], absolute[PATH_SIZE];
};

/* Both give the absolute path, which changes only when `given` does. On Windows a relative folder
 * starts beside our DLL. */
const char *path_fix_file(struct fixed_path *path, const char *given);
const char *path_fix_folder(struct fixed_path *path, const char *given);

/* Makes a folder if it is missing, and those above it. */
void path_make_folder(const char *folder);

/* fopen(). */
FILE *path_open(const char *path, const char *mode);

#ifdef _WIN32
/* To and from the form that Windows' "W" functions take. False if the result is too long. */
bool path_to_wide(wchar_t wide[PATH_SIZE], const char *path);
bool path_from_wide(char path[PATH_SIZE], const wchar_t *wide);
#endif
