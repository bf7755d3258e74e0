#include "core/base/os/folder.h"

#include "core/base/os/path.h"

#ifdef _WIN32
#include <windows.h>

static enum file_kind kind_of(DWORD attributes)
{
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_FOLDER : FILE_ORDINARY;
}

struct file_info file_describe(const char *path)
{
    wchar_t wide[PATH_SIZE];
    if (!path_to_wide(wide, path))
        return (struct file_info){.kind = FILE_MISSING};
    HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return (struct file_info){.kind = FILE_MISSING};
    BY_HANDLE_FILE_INFORMATION status;
    struct file_info info = {.kind = FILE_SPECIAL};
    if (GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &status)) {
        info = (struct file_info){kind_of(status.dwFileAttributes), status.dwVolumeSerialNumber,
                                  (uint64_t)status.nFileIndexHigh << 32 | status.nFileIndexLow};
    }
    CloseHandle(file);
    return info;
}

bool folder_list(const char *folder, folder_visitor *visit, void *user)
{
    char name[PATH_SIZE];
    wchar_t pattern[PATH_SIZE];
    if (snprintf(name, sizeof name, "%s\\*", folder) >= PATH_SIZE || !path_to_wide(pattern, name))
        return false;
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(pattern, &entry);
    if (search == INVALID_HANDLE_VALUE)
        return false;
    do {
        if (entry.cFileName[0] != L'.' && path_from_wide(name, entry.cFileName))
            visit(name, kind_of(entry.dwFileAttributes), user);
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    return true;
}
#else
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

static struct file_info describe_at(int folder, const char *path)
{
    struct stat status;
    if (fstatat(folder, path, &status, 0) != 0)
        return (struct file_info){.kind = FILE_MISSING};
    enum file_kind kind = S_ISREG(status.st_mode)   ? FILE_ORDINARY
                          : S_ISDIR(status.st_mode) ? FILE_FOLDER
                                                    : FILE_SPECIAL;
    return (struct file_info){kind, status.st_dev, status.st_ino};
}

struct file_info file_describe(const char *path)
{
    return describe_at(AT_FDCWD, path);
}

bool folder_list(const char *folder, folder_visitor *visit, void *user)
{
    DIR *entries = opendir(folder);
    if (!entries)
        return false;
    for (const struct dirent *entry; (entry = readdir(entries));) {
        if (entry->d_name[0] != '.')
            visit(entry->d_name, describe_at(dirfd(entries), entry->d_name).kind, user);
    }
    closedir(entries);
    return true;
}
#endif
