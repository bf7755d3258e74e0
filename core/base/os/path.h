/* Where the running program and Triptych's own files are. */
#pragma once

#include "core/base/util.h"

enum { PATH_SIZE = 1024 };

/* The program's file name, without its folder. Empty if unknown. */
void path_of_program_name(char name[PATH_SIZE]);

/* A file in the folder where a player puts things: beside our DLL on Windows, elsewhere beside the
 * program. */
bool path_beside_us(char path[PATH_SIZE], const char *file);

/* A file in the user's configuration folder. */
bool path_in_user_config(char path[PATH_SIZE], const char *file);

/* A file in a folder that a setting names. On Windows a relative folder is beside our DLL, since
 * games change their current folder. */
bool path_in_folder(char path[PATH_SIZE], const char *folder, const char *file);

/* Makes such a folder if it is missing. */
void path_make_folder(const char *folder);

bool path_exists(const char *path);
