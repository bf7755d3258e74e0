#include "tests/front_warp3d/amiga/m68k/report.h"

enum { KEPT_REGISTERS = 11, FIRST_VECTOR = 30, LAST_VECTOR = 576 };

static char report[4096];
static ULONG report_size;
static bool called[LAST_VECTOR + 1];

void expect(bool holds, const char *text)
{
    if (holds || report_size == sizeof report)
        return;
    while (*text && report_size < sizeof report - 1)
        report[report_size++] = *text++;
    report[report_size++] = '\n';
}

void write_file(const char *name, const void *data, ULONG size)
{
    ULONG file = Open("SYS:unfinished", MODE_NEWFILE);
    EXPECT(file && Write(file, data, (LONG)size) == (LONG)size);
    Close(file);
    Rename("SYS:unfinished", name);
}

bool file_exists(const char *name)
{
    ULONG file = Open(name, MODE_OLDFILE);
    if (file)
        Close(file);
    return file != 0;
}

void write_report(const char *name)
{
    write_file(name, report, report_size);
}

void vector_was_called(const ULONG registers[22], LONG offset)
{
    called[-offset] = true;
    for (int i = 0; i < KEPT_REGISTERS; i++)
        EXPECT(registers[i] == registers[KEPT_REGISTERS + i]);
}

void expect_every_vector_called(void)
{
    for (int offset = FIRST_VECTOR; offset <= LAST_VECTOR; offset += 6)
        EXPECT(called[offset]);
}
