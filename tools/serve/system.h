/* All that the server needs of the operating system. A function that fails leaves the cause in
 * system_error(). */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef intptr_t system_handle;
#define SYSTEM_NO_HANDLE ((system_handle)-1)

const char *system_error(void);

/* The cause when nothing listens, which is no fault. */
#define SYSTEM_NOT_LISTENING "it has not been started with these options yet"

/* Makes Ctrl-C and its kin set a flag, and a write to a closed socket an ordinary failure. */
void system_catch_stop(void);
bool system_should_stop(void);

/* A path that only this user can reach. NULL where there are no Unix sockets. */
const char *system_default_socket(void);

/* False for a path that could never be a socket's. */
bool system_check_socket_path(const char *path);

/* Connects only to a socket of the user's own, and closes it to everyone else. */
system_handle system_connect_socket(const char *path);
system_handle system_connect_loopback(int port);

/* Each gives a count of bytes: 0 if none passed in time, and -1 once the connection has ended. */
ptrdiff_t system_receive(system_handle connection, void *bytes, size_t size, int milliseconds);
ptrdiff_t system_send(system_handle connection, const void *bytes, size_t size, int milliseconds);
void system_disconnect(system_handle connection);

/* Tells the user how to make SheepShaver share a folder, which exists. */
const char *system_folder_advice(const char *folder);

/* Opens or makes a file that is the user's alone. It fails while another server has the file. */
system_handle system_open_private(const char *path);

/* False if the file has been deleted or replaced. */
bool system_file_is_at(system_handle file, const char *path);

/* Unbuffered, and false unless all the bytes passed. */
bool system_read_at(system_handle file, uint32_t offset, void *bytes, size_t size);
bool system_write_at(system_handle file, uint32_t offset, const void *bytes, size_t size);
void system_close(system_handle file);
