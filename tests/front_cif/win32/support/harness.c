#include "tests/front_cif/win32/support/harness.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <winternl.h>

enum { MOST_TESTS = 256, MOST_PER_TEST = 8, PATIENCE_MILLISECONDS = 30000 };

static struct test {
    const char *file, *name;
    void (*body)(void);
} tests[MOST_TESTS];
static int test_count;

static struct running {
    jmp_buf escape;
    void (*clean_ups[MOST_PER_TEST])(void);
    const char *settings[MOST_PER_TEST];
    int clean_up_count, setting_count;
    uint32_t random;
    bool has_failed;
} running;

static char log_path[MAX_PATH];

void harness_add(const char *file, const char *name, void (*body)(void))
{
    if (test_count == MOST_TESTS)
        abort();
    tests[test_count++] = (struct test){file, name, body};
}

void at_test_end(void (*clean_up)(void))
{
    for (int i = 0; i < running.clean_up_count; i++) {
        if (running.clean_ups[i] == clean_up)
            return;
    }
    EXPECT(running.clean_up_count < MOST_PER_TEST);
    running.clean_ups[running.clean_up_count++] = clean_up;
}

static void set_variable(const char *name, const char *value)
{
    char assignment[2 * MAX_PATH];
    snprintf(assignment, sizeof assignment, "TRIPTYCH_%s=%s", name, value);
    _putenv(assignment);
}

void use_setting(const char *name, const char *value)
{
    EXPECT(running.setting_count < MOST_PER_TEST);
    running.settings[running.setting_count++] = name;
    set_variable(name, value);
}

const char *take_log(void)
{
    static char text[1 << 16];
    FILE *file = fopen(log_path, "r");
    text[file ? fread(text, 1, sizeof text - 1, file) : 0] = '\0';
    if (file)
        fclose(file);
    remove(log_path);
    return text;
}

void fail_at(struct place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    printf("%s:%d: ", place.file, place.line);
    vprintf(format, arguments);
    va_end(arguments);
    printf("\n%s", take_log());
    running.has_failed = true;
    longjmp(running.escape, 1);
}

void expect_refusal_at(struct place place, const char *text, uint32_t got, uint32_t expected)
{
    expect_equal_at(place, text, got, expected);
    const char *log = take_log();
    const char *line_end = strchr(log, '\n');
    if (!line_end || line_end[1])
        fail_at(place, "%s did not log one line, but \"%s\"", text, log);
}

bool keep_waiting(DWORD start)
{
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) {
        TranslateMessage(&message);
        DispatchMessageA(&message);
    }
    Sleep(5);
    return GetTickCount() - start < PATIENCE_MILLISECONDS;
}

uint32_t random_below(uint32_t limit)
{
    running.random ^= running.random << 13;
    running.random ^= running.random >> 17;
    running.random ^= running.random << 5;
    return running.random % limit;
}

const char *beside_program(const char *name)
{
    static char path[2 * MAX_PATH];
    GetModuleFileNameA(NULL, path, MAX_PATH);
    snprintf(strrchr(path, '\\') + 1, MAX_PATH, "%s", name);
    return path;
}

bool is_child(void)
{
    return GetEnvironmentVariableA("TRIPTYCH_TEST_CHILD", NULL, 0) > 0;
}

HANDLE start_program(const char *file, const char *arguments)
{
    use_setting("TEST_CHILD", "yes");
    char command[3 * MAX_PATH];
    snprintf(command, sizeof command, "\"%s\" %s", beside_program(file), arguments);
    PROCESS_INFORMATION child;
    EXPECT(CreateProcessA(NULL, command, NULL, NULL, FALSE, 0, NULL, NULL,
                          &(STARTUPINFOA){.cb = sizeof(STARTUPINFOA)}, &child));
    CloseHandle(child.hThread);
    return child.hProcess;
}

DWORD exit_status(HANDLE process)
{
    DWORD status = STILL_ACTIVE;
    WAIT_UNTIL(GetExitCodeProcess(process, &status) && status != STILL_ACTIVE);
    CloseHandle(process);
    return status;
}

bool is_in_own_process(const char *test)
{
    if (is_child())
        return true;
    char program[MAX_PATH];
    GetModuleFileNameA(NULL, program, sizeof program);
    EXPECT_OK(exit_status(start_program(strrchr(program, '\\') + 1, test)));
    return false;
}

NTSTATUS NTAPI LdrGetProcedureAddress(HMODULE module, ANSI_STRING *name, ULONG number,
                                      any_function *function);

any_function real_function(const char *module, const char *name)
{
    ANSI_STRING text;
    any_function function = NULL;
    RtlInitAnsiString(&text, name);
    LdrGetProcedureAddress(GetModuleHandleA(module), &text, 0, &function);
    return function;
}

static struct redirection originals[MOST_PER_TEST + 1];

static void remove_stand_ins(void)
{
    imports_redirect(GetModuleHandleA("ati3dcif.dll"), originals);
    memset(originals, 0, sizeof originals);
}

void stand_in(struct redirection redirection)
{
    at_test_end(remove_stand_ins);
    struct redirection *original = originals;
    while (original->name)
        original++;
    EXPECT(original < originals + MOST_PER_TEST);
    *original = redirection;
    original->replacement = real_function(redirection.library, redirection.name);
    imports_redirect(GetModuleHandleA("ati3dcif.dll"), (struct redirection[]){redirection, {0}});
}

static bool passes(const struct test *test)
{
    running = (struct running){.random = 2463534242U};
    if (!setjmp(running.escape))
        test->body();
    while (running.clean_up_count > 0)
        running.clean_ups[--running.clean_up_count]();
    while (running.setting_count > 0)
        set_variable(running.settings[--running.setting_count], "");

    const char *log = take_log();
    if (strstr(log, "error:")) {
        printf("unexpected in the log: %s", log);
        return false;
    }
    return !running.has_failed;
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    snprintf(log_path, sizeof log_path, "%.*s", MAX_PATH - 1, beside_program("triptych.log"));
    if (!is_child())
        take_log();
    int run = 0;
    int failed = 0;
    /* Constructors run in reverse. */
    for (const struct test *test = tests + test_count; test-- > tests;) {
        if (argc > 1 && !strstr(test->file, argv[1]) && !strstr(test->name, argv[1]))
            continue;
        DWORD start = GetTickCount();
        bool passed = passes(test);
        printf("%s %s (%lu ms)\n", passed ? "ok" : "FAILED", test->name, GetTickCount() - start);
        run++;
        failed += !passed;
    }
    if (!is_child())
        printf("Checks: %d, Failures: %d, Errors: 0\n", run, failed);
    return run == 0 || failed > 0;
}
