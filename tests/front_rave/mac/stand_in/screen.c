/* The screen, and a cursor in its middle. Like QEMU's driver's, the cursor is drawn in the frame
 * buffer and puts back what was under it, so drawing that does not shield it leaves a mark. */
#include "tests/front_rave/mac/stand_in/machine.h"

enum { WIDTH = 640, HEIGHT = 480, CURSOR = 16, CURSOR_X = 320, CURSOR_Y = 240 };

static struct PixMap pixmap, *pixmap_pointer = &pixmap;
static struct GDevice device = {.gdPMap = &pixmap_pointer}, *device_pointer = &device;

static uint8_t under_cursor[CURSOR][4 * CURSOR];
static bool cursor_is_drawn;
static int shields;

static void draw_cursor(bool is_drawn)
{
    uint32_t pixel_bytes = pixmap.pixelSize / 8;
    for (int y = 0; is_drawn != cursor_is_drawn && y < CURSOR; y++) {
        uint8_t *row = pixmap.baseAddr + ((CURSOR_Y + y) * WIDTH + CURSOR_X) * pixel_bytes;
        if (is_drawn) {
            memcpy(under_cursor[y], row, CURSOR * pixel_bytes);
            memset(row, 0xFF, CURSOR * pixel_bytes);
        } else {
            memcpy(row, under_cursor[y], CURSOR * pixel_bytes);
        }
    }
    cursor_is_drawn = is_drawn;
}

void ShieldCursor(const Rect *area, unsigned long offset_point)
{
    shields++;
    if (!offset_point && area->left < CURSOR_X + CURSOR && area->right > CURSOR_X &&
        area->top < CURSOR_Y + CURSOR && area->bottom > CURSOR_Y)
        draw_cursor(false);
}

void ShowCursor(void)
{
    if (--shields == 0)
        draw_cursor(true);
}

void screen_start(uint32_t depth)
{
    enum { VGA = 0x11111234, MODE = 0x502, ENABLE = 0x508, UNBLANK = 0x400, BYTE_ORDER = 0x604 };
    uint32_t slot = pci_find(VGA, 0);
    volatile uint8_t *registers = pci_bar(slot, 2);
    const uint16_t mode[] = {WIDTH, HEIGHT, depth == 16 ? 15 : 32, 0x41};
    *(volatile uint16_t *)(registers + ENABLE) = 0;
    for (int i = 0; i < 4; i++)
        ((volatile uint16_t *)(registers + MODE))[i] = __builtin_bswap16(mode[i]);
    registers[UNBLANK] = 0x20;
    *(volatile uint32_t *)(registers + BYTE_ORDER) = 0xBEBEBEBE;

    pixmap = (struct PixMap){.baseAddr = pci_bar(slot, 0),
                             .rowBytes = (short)(0x8000 | WIDTH * depth / 8),
                             .bounds = {0, 0, HEIGHT, WIDTH},
                             .pixelSize = (short)depth};
    memset(pixmap.baseAddr, 0, WIDTH * HEIGHT * depth / 8);
    draw_cursor(true);
}

void screen_stop(void)
{
    static const char complaint[] = "WRONG count of calls to ShowCursor";
    if (shields)
        print(complaint, sizeof complaint - 1);
    draw_cursor(false);
}

GDHandle GetMainDevice(void)
{
    return &device_pointer;
}

/* --- Windows and text have no pixels here. --- */

void DrawString(const unsigned char *pascal_string)
{
    DebugStr(pascal_string);
}

#pragma GCC diagnostic ignored "-Wunused-parameter"
// clang-format off
// NOLINTBEGIN(misc-unused-parameters)
void InitCursor(void) {}
void InitFonts(void) {}
void InitGraf(void *the_port) {}
void InitWindows(void) {}
void MoveTo(short x, short y) {}
void SetPort(void *port) {}
void SysBeep(short duration) { DebugStr((const unsigned char *)"\4Beep"); }
void *NewCWindow(void *storage, const Rect *bounds, const unsigned char *title,
                 unsigned char visible, short kind, void *behind, unsigned char has_close_box,
                 long refcon) { return NULL; }
short GetSharedLibrary(const unsigned char *name, unsigned long architecture, unsigned long options,
                       void **connection, void **main_entry, unsigned char *culprit) { return -2804; }
// NOLINTEND(misc-unused-parameters)
// clang-format on
