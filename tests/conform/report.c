/* The report's files. */
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

#include "tests/conform/support.h"
#include "tests/support/files.h"
#include "tools/conform/report.h"

#define HOSTILE "<script>alert('x')</script>\"&\\\n\xE9\xD0\xAF\xF0\x9F\x98\x80"

static struct trial trial;

static void write_report(const char *driver)
{
    struct report *report = report_open(scratch_path(""), driver, (struct sampling){1, 1});
    ck_assert_ptr_nonnull(report);
    report_add(report, &trial);
    ck_assert(report_close(report, &(struct totals){.scenes = 1}));
}

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

TEST(names_stay_text)
{
    struct conform_case of = {.name = HOSTILE, .about = HOSTILE};
    trial = (struct trial){.of = &of, .width = 1, .height = 1};
    trial.apis[SCENE_RAVE] = (struct judgement){.outcome = OUTCOME_FAILS, .note = HOSTILE};
    write_report(HOSTILE);

    /* The driver, the name as an id, a link and text, the description and the note. */
    char *html = file_load(scratch_path("index.html"), NULL);
    assert_lacks(html, "<script>alert");
    ck_assert_int_eq(
        count_of(html, "&#60;script&#62;alert(&#39;x&#39;)&#60;/script&#62;&#34;&#38;\\"), 6);
    free(html);

    char *json = file_load(scratch_path("results.json"), NULL);
    ck_assert_int_eq(
        count_of(
            json,
            "\"<script>alert('x')</script>\\u0022&\\u005c\\u000a\\u00e9\\u042f\\ud83d\\ude00\""),
        4);
    free(json);
}

/* In place; gives the size. */
static int decode_base64(char *text)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    size_t length = strspn(text, digits);
    uint32_t bits = 0;
    int size = 0;
    for (size_t i = 0; i < length; i++) {
        bits = bits << 6 | (uint32_t)(strchr(digits, text[i]) - digits);
        if (i % 4)
            text[size++] = (char)(bits >> (6 - 2 * (i % 4)));
    }
    return size;
}

TEST(the_page_holds_its_pictures)
{
    trial = (struct trial){.of = case_at(0), .width = 3, .height = 2};
    trial.reference.pixels[CASE_SIZE + 2] = 0xFF123456;
    write_report("a driver");

    char *html = file_load(scratch_path("index.html"), NULL);
    assert_contains(html, "base64,");
    char *png = strstr(html, "base64,") + strlen("base64,");
    int width = 0;
    int height = 0;
    uint8_t *rgb =
        stbi_load_from_memory((uint8_t *)png, decode_base64(png), &width, &height, NULL, 3);
    ck_assert(rgb && width == 3 && height == 2);
    ck_assert_mem_eq(rgb + 12, "\0\0\0\x12\x34\x56", 6);
    stbi_image_free(rgb);
    free(html);
}
