/* Where the running program and Triptych's own files are. */
#pragma once

#include "core/util.h"

enum { PATH_SIZE = 1024 };

/* The program's file name, without its folder. Empty if unknown. */
void path_of_program_name(char name[PATH_SIZE]);

/* A file in the folder where a player puts things: beside our DLL on Windows, elsewhere beside the
 * program. */
bool path_beside_us(char path[PATH_SIZE], const char *file);

/* A file in the user's configuration folder. */
bool path_in_user_config(char path[PATH_SIZE], const char *file);
