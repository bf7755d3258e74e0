#include <winsock2.h>
/* After Winsock's header, or it would bring in the older one. */
#include <windows.h>

#include <stdatomic.h>

#include "core/base/os/path.h"
#include "tools/serve/system.h"

static const char no_unix_sockets[] = "there are no Unix sockets on Windows; give a port";
static const char *last_error = "";
static atomic_bool should_stop;

const char *system_error(void)
{
    return last_error;
}

static system_handle fail_because(const char *reason)
{
    last_error = reason;
    return SYSTEM_NO_HANDLE;
}

static system_handle fail(DWORD code)
{
    static char text[256];
    DWORD flags =
        FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
    DWORD length = FormatMessageA(flags, NULL, code, 0, text, sizeof text, NULL);
    while (length > 0 && strchr(". ", text[length - 1]))
        text[--length] = '\0';
    if (length == 0)
        snprintf(text, sizeof text, "Windows error %lu", code);
    return fail_because(text);
}

static BOOL WINAPI note_stop(DWORD event)
{
    should_stop = true;
    /* After this event Windows ends the process as soon as we return, so let it say goodbye. */
    if (event == CTRL_CLOSE_EVENT)
        Sleep(2000);
    return TRUE;
}

void system_catch_stop(void)
{
    SetConsoleCtrlHandler(note_stop, TRUE);
    timeBeginPeriod(1); /* Or each look at a shared file would wait for most of a frame. */
}

bool system_should_stop(void)
{
    return should_stop;
}

/* --- Sockets --- */

const char *system_default_socket(void)
{
    return NULL;
}

bool system_check_socket_path(const char *path)
{
    (void)path;
    last_error = no_unix_sockets;
    return false;
}

system_handle system_connect_socket(const char *path)
{
    (void)path;
    return fail_because(no_unix_sockets);
}

/* A connection that fails shows as an exception. */
static bool is_ready(SOCKET connection, bool to_write, int milliseconds)
{
    fd_set wanted = {1, {connection}};
    fd_set broken = wanted;
    struct timeval patience = {milliseconds / 1000, milliseconds % 1000 * 1000L};
    return select(0, to_write ? NULL : &wanted, to_write ? &wanted : NULL, &broken, &patience) > 0;
}

/* Gives 0 or the error. */
static int connect_to_port(SOCKET connection, int port)
{
    const int on = 1;
    const int buffer_bytes = 1 << 20;
    const struct sockaddr_in address = {.sin_family = AF_INET,
                                        .sin_port = htons((u_short)port),
                                        .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    if (ioctlsocket(connection, (long)FIONBIO, &(u_long){1}) != 0)
        return WSAGetLastError();
    /* These only save time. */
    setsockopt(connection, IPPROTO_TCP, TCP_NODELAY, (const char *)&on, sizeof on);
    setsockopt(connection, SOL_SOCKET, SO_SNDBUF, (const char *)&buffer_bytes, sizeof buffer_bytes);

    if (connect(connection, (const struct sockaddr *)&address, sizeof address) == 0)
        return 0;
    int error = WSAGetLastError();
    if (error != WSAEWOULDBLOCK)
        return error;
    /* Windows tries a closed port again and again before it says so. */
    error = WSAECONNREFUSED;
    if (is_ready(connection, true, 1000))
        getsockopt(connection, SOL_SOCKET, SO_ERROR, (char *)&error, &(int){sizeof error});
    return error;
}

system_handle system_connect_loopback(int port)
{
    static bool is_started;
    if (!is_started)
        is_started = WSAStartup(MAKEWORD(2, 2), &(WSADATA){0}) == 0;
    SOCKET connection = socket(AF_INET, SOCK_STREAM, 0);
    if (connection == INVALID_SOCKET)
        return fail((DWORD)WSAGetLastError());
    int error = connect_to_port(connection, port);
    if (!error)
        return (system_handle)connection;
    closesocket(connection);
    return error == WSAECONNREFUSED ? fail_because(SYSTEM_NOT_LISTENING) : fail((DWORD)error);
}

static ptrdiff_t count_of(int result)
{
    if (result > 0)
        return result;
    return result < 0 && WSAGetLastError() == WSAEWOULDBLOCK ? 0 : -1;
}

static int part_of(size_t size)
{
    return size < INT32_MAX ? (int)size : INT32_MAX;
}

ptrdiff_t system_receive(system_handle connection, void *bytes, size_t size, int milliseconds)
{
    return is_ready((SOCKET)connection, false, milliseconds)
               ? count_of(recv((SOCKET)connection, bytes, part_of(size), 0))
               : 0;
}

ptrdiff_t system_send(system_handle connection, const void *bytes, size_t size, int milliseconds)
{
    return is_ready((SOCKET)connection, true, milliseconds)
               ? count_of(send((SOCKET)connection, bytes, part_of(size), 0))
               : 0;
}

void system_disconnect(system_handle connection)
{
    closesocket((SOCKET)connection);
}

/* --- Files --- */

const char *system_folder_advice(const char *folder)
{
    (void)folder;
    return "In SheepShaver's settings, turn on the \"My Computer\" icon. The Mac looks only in\n"
           "C:\\Triptych, so that must be the folder.";
}

/* The emulator has the file open too. A link is opened as itself. */
static HANDLE open_shared(const char *path, DWORD access, DWORD creation)
{
    wchar_t wide[PATH_SIZE];
    if (!path_to_wide(wide, path))
        return INVALID_HANDLE_VALUE;
    return CreateFileW(wide, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                       creation, FILE_FLAG_OPEN_REPARSE_POINT, NULL);
}

/* The file takes its folder's rights. A lock keeps others from the bytes under it, so ours lies far
 * beyond the end. */
system_handle system_open_private(const char *path)
{
    HANDLE file = open_shared(path, GENERIC_READ | GENERIC_WRITE, OPEN_ALWAYS);
    if (file == INVALID_HANDLE_VALUE)
        return fail(GetLastError());
    BY_HANDLE_FILE_INFORMATION status;
    const char *objection = NULL;
    if (GetFileType(file) != FILE_TYPE_DISK || !GetFileInformationByHandle(file, &status) ||
        status.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT || status.nNumberOfLinks != 1)
        objection = "it is not an ordinary file of yours";
    else if (!LockFile(file, 0, 1, 1, 0) && GetLastError() == ERROR_LOCK_VIOLATION)
        objection = "another server is using it";
    if (!objection)
        return (system_handle)file;
    CloseHandle(file);
    return fail_because(objection);
}

bool system_file_is_at(system_handle file, const char *path)
{
    HANDLE other = open_shared(path, 0, OPEN_EXISTING);
    if (other == INVALID_HANDLE_VALUE)
        return false;
    BY_HANDLE_FILE_INFORMATION opened;
    BY_HANDLE_FILE_INFORMATION named;
    bool same = GetFileInformationByHandle((HANDLE)file, &opened) &&
                GetFileInformationByHandle(other, &named) &&
                opened.dwVolumeSerialNumber == named.dwVolumeSerialNumber &&
                opened.nFileIndexHigh == named.nFileIndexHigh &&
                opened.nFileIndexLow == named.nFileIndexLow;
    CloseHandle(other);
    return same;
}

static bool is_whole(BOOL worked, const DWORD *count, size_t size)
{
    if (!worked)
        fail(GetLastError());
    else if (*count != size)
        fail_because("the file ends too soon");
    return worked && *count == size;
}

bool system_read_at(system_handle file, uint32_t offset, void *bytes, size_t size)
{
    DWORD count = 0;
    OVERLAPPED at = {.Offset = offset};
    return is_whole(ReadFile((HANDLE)file, bytes, (DWORD)size, &count, &at), &count, size);
}

bool system_write_at(system_handle file, uint32_t offset, const void *bytes, size_t size)
{
    DWORD count = 0;
    OVERLAPPED at = {.Offset = offset};
    return is_whole(WriteFile((HANDLE)file, bytes, (DWORD)size, &count, &at), &count, size);
}

void system_close(system_handle file)
{
    CloseHandle((HANDLE)file);
}
