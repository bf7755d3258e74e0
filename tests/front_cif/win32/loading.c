/* The DLLs as files, and loading and freeing them. This program imports neither. */
#include <ddraw.h>
#include <stdio.h>
#include <tlhelp32.h>

#include "tests/front_cif/win32/late_cleaner.h"
#include "tests/front_cif/win32/support/cif.h"

static IDirectDraw *create_directdraw(void)
{
    IDirectDraw *directdraw = NULL;
    EXPECT_OK(REAL(beside_program("ddraw.dll"), DirectDrawCreate)(NULL, &directdraw, NULL));
    return directdraw;
}

static void expect_it_draws(void)
{
    _Alignas(8) uint16_t pixels[8][8] = {{0}};
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)pixels);
    set_state(C3D_ERS_SURF_DRAW_PITCH, 8);
    set_state(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    EXPECT_OK(cif.ContextSetState(cif.context, C3D_ERS_SURF_VPORT, &(C3D_RECT){0, 0, 7, 7}));
    begin();
    draw_rectangle(0, 0, 4, 8, 0, 0xFF0000);
    end();
    EXPECT(pixels[7][3] == 0xF800 && pixels[7][4] == 0);
}

TEST(all_38_names_and_the_plain_ones_are_exported)
{
    static const char *const decorated[] = {
        "Init@0",
        "Term@0",
        "GetInfo@4",
        "TextureReg@8",
        "TextureUnreg@4",
        "ContextCreate@0",
        "ContextDestroy@4",
        "ContextSetState@12",
        "RenderBegin@4",
        "RenderEnd@0",
        "RenderSwitch@4",
        "RenderPrimStrip@8",
        "RenderPrimList@8",
        "TexturePaletteCreate@12",
        "TexturePaletteDestroy@4",
        "TexturePaletteAnimate@16",
        "LoadObject@12",
        "RenderPrimMesh@12",
        "RenderIndexedPrim@12",
    };
    HMODULE module = LoadLibraryA("ATI3DCIF.DLL");
    for (size_t i = 0; i < COUNT_OF(decorated); i++) {
        char name[64];
        int length = (int)strcspn(decorated[i], "@");
        snprintf(name, sizeof name, "_ATI3DCIF_%s", decorated[i]);
        FARPROC code = GetProcAddress(module, name);
        snprintf(name, sizeof name, "ATI3DCIF_%.*s", length, decorated[i]);
        expect_at(HERE, name, code && code == GetProcAddress(module, name));
        const FARPROC *variable = (void *)(uintptr_t)GetProcAddress(module, strcat(name, "_lib"));
        expect_at(HERE, name, variable && *variable == code);
    }
    FreeLibrary(module);
}

static void expect_version_and_imports(const char *file, const char *allowed)
{
    static uint8_t resource[4096];
    char *product = NULL;
    UINT length = 0;
    EXPECT(GetFileVersionInfoA(beside_program(file), 0, sizeof resource, resource));
    EXPECT(VerQueryValueA(resource, "\\StringFileInfo\\040904B0\\ProductName", (void **)&product,
                          &length));
    EXPECT(strcmp(product, "Triptych") == 0);

    HMODULE module = LoadLibraryA(file);
    uint8_t *base = (uint8_t *)module;
    const IMAGE_NT_HEADERS *headers = (void *)(base + ((IMAGE_DOS_HEADER *)base)->e_lfanew);
    DWORD table =
        headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    for (const IMAGE_IMPORT_DESCRIPTOR *from = (void *)(base + table); from->Name; from++) {
        char name[64];
        snprintf(name, sizeof name, " %s ", (char *)base + from->Name);
        expect_at(HERE, name, strstr(allowed, _strlwr(name)));
    }
    FreeLibrary(module);
}

/* Not opengl32.dll, which may import ddraw.dll in turn. */
TEST(the_files_have_versions_and_need_only_windows)
{
    expect_version_and_imports(
        "ati3dcif.dll", " kernel32.dll user32.dll gdi32.dll winmm.dll ntdll.dll msvcrt.dll ");
    expect_version_and_imports("ddraw.dll", " ati3dcif.dll kernel32.dll msvcrt.dll ");
}

static int thread_count(void)
{
    HANDLE threads = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    THREADENTRY32 thread = {.dwSize = sizeof thread};
    int count = 0;
    for (BOOL more = Thread32First(threads, &thread); more; more = Thread32Next(threads, &thread))
        count += thread.th32OwnerProcessID == GetCurrentProcessId();
    CloseHandle(threads);
    return count;
}

TEST(the_dll_can_be_freed_and_loaded_again)
{
    int threads = thread_count();
    for (int round = 0; round < 3; round++) {
        cif_open();
        C3D_3DCIFINFO info = {.u32Size = sizeof info};
        EXPECT_OK(cif.GetInfo(&info));
        expect_it_draws();
        cif_close();
        EXPECT(!GetModuleHandleA("ati3dcif.dll"));
        WAIT_UNTIL(thread_count() <= threads);
    }
}

static void remove_settings_file(void)
{
    DeleteFileA(beside_program("triptych.ini"));
}

static void write_settings_file(const char *text)
{
    at_test_end(remove_settings_file);
    FILE *file = fopen(beside_program("triptych.ini"), "w");
    EXPECT(file);
    fputs(text, file);
    fclose(file);
}

TEST(the_settings_and_the_log_are_beside_the_dll)
{
    write_settings_file("[loading.exe]\ncif_chip = rage\nno_such_key = 1\n");
    SetCurrentDirectoryA("C:\\");
    cif_open();
    C3D_3DCIFINFO info = {.u32Size = sizeof info};
    EXPECT_OK(cif.GetInfo(&info));
    EXPECT(!(info.u32CIFCaps1 & C3D_CAPS1_Z_BUFFER));
    EXPECT(strstr(take_log(), "no_such_key"));
}

TEST(a_folders_name_may_be_ansi_or_utf_8)
{
    static const char *const files[] = {
        "texture_dump = d\xE9p\xF4t \x80\n",
        "texture_dump = d\xC3\xA9p\xC3\xB4t \xE2\x82\xAC\n",
        "\xEF\xBB\xBFtexture_dump = d\xC3\xA9p\xC3\xB4t \xE2\x82\xAC\n",
    };
    static _Alignas(8) uint16_t red_texels[] = {0x7C00, 0x7C00, 0x7C00, 0x7C00};
    EXPECT_EQUAL(GetACP(), 1252);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_settings_file(files[i]);
        SetCurrentDirectoryA("C:\\");
        cif_open();
        use_texture(red_texels, 1);
        expect_it_draws();
        cif_close();

        WIN32_FIND_DATAW dumped;
        EXPECT(SetCurrentDirectoryA(beside_program("")));
        EXPECT(SetCurrentDirectoryW(L"d\u00E9p\u00F4t \u20AC"));
        EXPECT(FindClose(FindFirstFileW(L"*.png", &dumped)) && DeleteFileW(dumped.cFileName));
        EXPECT(SetCurrentDirectoryA("..") && RemoveDirectoryW(L"d\u00E9p\u00F4t \u20AC"));
    }
}

static const wchar_t *const cyrillic_files[] = {L"ati3dcif.dll", L"triptych.ini", L"triptych.log",
                                                L"game.trace"};

static void remove_cyrillic_folder(void)
{
    for (size_t i = 0; i < COUNT_OF(cyrillic_files); i++)
        DeleteFileW(cyrillic_files[i]);
    SetCurrentDirectoryA(beside_program(""));
    RemoveDirectoryW(L"\u0418\u0433\u0440\u0430");
}

TEST(the_games_folder_may_have_a_name_outside_the_code_page)
{
    EXPECT(SetCurrentDirectoryA(beside_program("")));
    CreateDirectoryW(L"\u0418\u0433\u0440\u0430", NULL);
    EXPECT(SetCurrentDirectoryW(L"\u0418\u0433\u0440\u0430"));
    at_test_end(remove_cyrillic_folder);
    EXPECT(CopyFileW(L"..\\ati3dcif.dll", L"ati3dcif.dll", FALSE));
    FILE *file = fopen("triptych.ini", "w");
    EXPECT(file);
    fputs("no_such_key = 1\ntrace = game.trace\n", file);
    fclose(file);

    wchar_t path[MAX_PATH];
    GetFullPathNameW(L"ati3dcif.dll", MAX_PATH, path, NULL);
    HMODULE copy = LoadLibraryW(path);
    EXPECT(copy);
    cif_open();
    expect_it_draws();
    cif_close();
    FreeLibrary(copy);
    for (size_t i = 0; i < COUNT_OF(cyrillic_files); i++)
        EXPECT(GetFileAttributesW(cyrillic_files[i]) != INVALID_FILE_ATTRIBUTES);
}

static struct {
    IDirectDraw *directdraw;
    uint32_t term, init, release, primary;
} in_dll_main;

static HRESULT create_primary(IDirectDraw *directdraw)
{
    DDSURFACEDESC wanted = {sizeof wanted, DDSD_CAPS, .ddsCaps.dwCaps = DDSCAPS_PRIMARYSURFACE};
    IDirectDrawSurface *primary;
    IDirectDraw_SetCooperativeLevel(directdraw, NULL, DDSCL_NORMAL);
    return IDirectDraw_CreateSurface(directdraw, &wanted, &primary, NULL);
}

static void stop_and_start_cif(void)
{
    in_dll_main.term = cif.Term();
    in_dll_main.init = cif.Init();
}

static void stop_and_start_directdraw(void)
{
    in_dll_main.release = IDirectDraw_Release(in_dll_main.directdraw);
    in_dll_main.primary = create_primary(create_directdraw());
}

static void call_in_dll_main(void (*body)(void))
{
    HMODULE module = LoadLibraryA("liblate_cleaner.dll");
    EXPECT(module);
    REAL("liblate_cleaner.dll", clean_up_late)(body);
    FreeLibrary(module);
}

/* As a renderer that a game loads and frees does, from its destructors. */
TEST(dll_main_can_shut_down_and_cannot_start)
{
    if (!is_in_own_process(__func__))
        return;
    cif_bind();
    EXPECT_OK(cif.Init());
    call_in_dll_main(stop_and_start_cif);
    EXPECT_OK(in_dll_main.term);
    EXPECT_REFUSAL(in_dll_main.init, C3D_EC_GENFAIL);

    EXPECT(LoadLibraryA("ddraw.dll"));
    in_dll_main.directdraw = create_directdraw();
    EXPECT_OK(create_primary(in_dll_main.directdraw));
    call_in_dll_main(stop_and_start_directdraw);
    EXPECT_EQUAL(in_dll_main.release, 0);
    EXPECT_REFUSAL(in_dll_main.primary, DDERR_GENERIC);
}

TEST(a_dll_that_the_game_loads_later_sees_the_mode_too)
{
    if (!is_in_own_process(__func__))
        return;
    EXPECT(LoadLibraryA("ddraw.dll") && !GetModuleHandleA("liblate_cleaner.dll"));
    EXPECT_OK(IDirectDraw_SetDisplayMode(create_directdraw(), 320, 240, 16));
    __typeof__(&LoadLibraryA) load = (__typeof__(load))(any_function)GetProcAddress(
        GetModuleHandleA("kernel32"), "LoadLibraryA");
    EXPECT(load("liblate_cleaner.dll"));
    EXPECT_EQUAL(REAL("liblate_cleaner.dll", width_of_screen)(), 320);
}

TEST(freeing_the_dll_without_term_does_no_harm)
{
    cif_open();
    expect_it_draws();
    cif_unbind();
    EXPECT(GetModuleHandleA("ati3dcif.dll"));
    cif_bind();
    expect_it_draws();
}

/* In a process of its own, since the system's would stay loaded. */
TEST(another_directdraw_is_pointed_out)
{
    if (!is_in_own_process(__func__))
        return;
    EXPECT(LoadLibraryExA("ddraw.dll", NULL, LOAD_LIBRARY_SEARCH_SYSTEM32));
    cif_open();
    EXPECT(strstr(take_log(), "ddraw=n,b"));
    expect_it_draws();
}

static bool opengl_got_directdraw;

static int WINAPI choose_format_with_directdraw(HDC dc, const PIXELFORMATDESCRIPTOR *wanted)
{
    IDirectDraw *directdraw = NULL;
    if (REAL(beside_program("ddraw.dll"), DirectDrawCreate)(NULL, &directdraw, NULL) == DD_OK)
        opengl_got_directdraw = IDirectDraw_Release(directdraw) == 0;
    return ChoosePixelFormat(dc, wanted);
}

/* Windows' own opengl32.dll does so. The DLLs stay loaded from here on. */
TEST(opengl_may_use_directdraw_while_it_starts)
{
    EXPECT(LoadLibraryA("ddraw.dll"));
    STAND_IN("gdi32", ChoosePixelFormat, choose_format_with_directdraw);
    cif_open();
    expect_it_draws();
    EXPECT(opengl_got_directdraw);
}

TEST(directdraw_works_after_both_dlls_are_freed)
{
    cif_open();
    HMODULE module = LoadLibraryA("ddraw.dll");
    IDirectDraw *directdraw = create_directdraw();
    cif_close();
    for (int i = 0; i < 2; i++)
        FreeLibrary(module);
    DWORD hertz = 0;
    EXPECT_OK(IDirectDraw_GetMonitorFrequency(directdraw, &hertz));
    EXPECT_EQUAL(hertz, 60);
    EXPECT_EQUAL(IDirectDraw_Release(directdraw), 0);
}
