#include "tools/conform/report.h"

#include <errno.h>
#include <stb_image_write.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <triptych/triptych.h>

#include "tools/cli/json.h"
#include "tools/cli/portable.h"

struct report {
    FILE *html, *json;
    int count;
};

static const char *const outcome_keys[OUTCOME_COUNT] = {"matches", "differs", "cannot", "fails"};

static void put_html(FILE *file, const char *text)
{
    for (; *text; text++) {
        if (strchr("<>&\"'", *text))
            fprintf(file, "&#%d;", *text);
        else
            fputc(*text, file);
    }
}

static void put_json(FILE *file, const char *key, const char *text)
{
    fprintf(file, "\"%s\": ", key);
    print_json_text(file, text);
}

/* stb gives the whole PNG in one call. */
static void put_base64(void *file, void *data, int size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const uint8_t *bytes = data;
    for (int i = 0; i < size; i += 3) {
        uint32_t group = 0;
        for (int n = 0; n < 3; n++)
            group = group << 8 | (i + n < size ? bytes[i + n] : 0);
        for (int n = 0; n < 4; n++)
            fputc(i + n <= size ? digits[group >> (18 - 6 * n) & 63] : '=', file);
    }
}

static void put_figure(FILE *file, const struct trial *trial, const struct image *image,
                       const char *caption)
{
    uint8_t rgb[CASE_SIZE * CASE_SIZE * 3];
    for (size_t i = 0; i < sizeof rgb; i++)
        rgb[i] = scene_byte_of(image->pixels[i / 3], i % 3);
    fprintf(file, "<figure><img alt=\"%s\" width=\"%d\" height=\"%d\" src=\"data:image/png;base64,",
            caption, 2 * trial->width, 2 * trial->height);
    stbi_write_png_to_func(put_base64, file, trial->width, trial->height, 3, rgb, CASE_SIZE * 3);
    fprintf(file, "\"><figcaption>%s</figcaption></figure>", caption);
}

static void put_judgement(FILE *file, const struct trial *trial, enum scene_api api)
{
    static const char *const titles[OUTCOME_COUNT] = {"Matches", "Differs as defined",
                                                      "Cannot express it", "Fails"};
    const struct judgement *judgement = &trial->apis[api];
    fprintf(file, "<td class=\"%s\"><div>", outcome_keys[judgement->outcome]);
    if (judgement->drawn) {
        put_figure(file, trial, &judgement->actual, scene_api_name(api));
        put_figure(file, trial, &judgement->difference, "difference");
        if (judgement->has_own_reference)
            put_figure(file, trial, &judgement->expected, "its own reference");
    }
    fprintf(file, "<p><b>%s</b> ", titles[judgement->outcome]);
    if (judgement->wrong)
        fprintf(file, "%d of %d pixels. ", judgement->wrong, judgement->compared);
    put_html(file, judgement->note);
    fputs("</p></div></td>\n", file);
}

static void put_row(FILE *file, const struct trial *trial)
{
    fputs("<tr id=\"", file);
    put_html(file, trial->of->name);
    fputs("\"><th scope=\"row\"><a href=\"#", file);
    put_html(file, trial->of->name);
    fputs("\">", file);
    put_html(file, trial->of->name);
    fputs("</a><p>", file);
    put_html(file, trial->of->about);
    fputs("</p></th>\n<td>", file);
    put_figure(file, trial, &trial->reference, "reference");
    fputs("</td>\n", file);
    for (int api = 0; api < SCENE_API_COUNT; api++)
        put_judgement(file, trial, api);
    fputs("</tr>\n", file);
}

static void put_record(FILE *file, const struct trial *trial)
{
    fputs("\n    {", file);
    put_json(file, "name", trial->of->name);
    fputs(", ", file);
    put_json(file, "about", trial->of->about);
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        const struct judgement *judgement = &trial->apis[api];
        fprintf(file, ",\n     \"%s\": {", scene_api_name(api));
        put_json(file, "outcome", outcome_keys[judgement->outcome]);
        fputs(", ", file);
        put_json(file, "note", judgement->note);
        fprintf(file, ", \"compared\": %d, \"wrong\": %d, \"mean_range\": %.3f}",
                judgement->compared, judgement->wrong, judgement->mean_range);
    }
    fputc('}', file);
}

void report_add(struct report *report, const struct trial *trial)
{
    if (report->count++)
        fputc(',', report->json);
    put_record(report->json, trial);
    put_row(report->html, trial);
}

static void put_head(FILE *file, const char *driver, struct sampling sampling)
{
    fprintf(file,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width\">\n"
            "<title>Triptych conformance</title>\n<style>\n%s</style>\n"
            "<header><h1>Triptych conformance</h1>\n<p>Triptych %s on ",
            report_style, tp_version());
    put_html(file, driver);
    if (sampling.scale > 1 || sampling.samples > 1)
        fprintf(file, ", at scale %d with %dx MSAA: interior pixels only", sampling.scale,
                sampling.samples);
    fputs(
        "</p></header>\n"
        "<form><label><input type=\"radio\" name=\"show\" value=\"th\" checked> All</label>\n"
        "<label><input type=\"radio\" name=\"show\" value=\".fails\"> Failures</label>\n"
        "<label><input type=\"radio\" name=\"show\" value=\".differs\"> Defined to differ</label>\n"
        "<input type=\"search\" name=\"text\" placeholder=\"Find a scene\" "
        "aria-label=\"Find a scene\">\n<output name=\"count\"></output>\n"
        "<ul><li class=\"same\">same<li class=\"near\">within range"
        "<li class=\"edge\">not compared<li class=\"wrong\">wrong</ul></form>\n"
        "<table id=\"scenes\"><thead><tr><th>Scene<th>Reference",
        file);
    for (int api = 0; api < SCENE_API_COUNT; api++)
        fprintf(file, "<th>%s", scene_api_name(api));
    fputs("</thead><tbody>\n", file);
}

/* It is written last, so that rows need not be kept; the style sheet moves it to the top. */
static void put_summary(FILE *file, const struct totals *totals)
{
    fputs("</tbody></table>\n<section>", file);
    if (totals->failed)
        fprintf(file, "<h2 class=\"fails\"><b>%d of %d scenes fail</b></h2>\n", totals->failed,
                totals->scenes);
    else
        fprintf(file, "<h2 class=\"matches\"><b>%d of %d scenes pass</b></h2>\n", totals->scenes,
                totals->scenes);
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        const int *counts = totals->outcomes[api];
        fprintf(file,
                "<p><b>%s</b> %d match, %d differ as defined, %d it cannot express, %d fail\n",
                scene_api_name(api), counts[OUTCOME_MATCHES], counts[OUTCOME_DIFFERS],
                counts[OUTCOME_CANNOT], counts[OUTCOME_FAILS]);
    }
    fprintf(file, "</section>\n<script>\n%s</script>\n</html>\n", report_script);
}

static FILE *create_file(const char *folder, const char *name)
{
    char *path;
    if (asprintf(&path, "%s/%s", folder, name) < 0)
        return NULL;
    FILE *file = fopen(path, "w");
    free(path);
    return file;
}

struct report *report_open(const char *folder, const char *driver, struct sampling sampling)
{
    struct report *report = make_folders(folder) ? calloc(1, sizeof *report) : NULL;
    if (!report)
        return NULL;
    report->html = create_file(folder, "index.html");
    report->json = report->html ? create_file(folder, "results.json") : NULL;
    if (!report->json) {
        int cause = errno;
        if (report->html)
            fclose(report->html);
        free(report);
        errno = cause;
        return NULL;
    }
    put_head(report->html, driver, sampling);
    fprintf(report->json, "{\n  \"version\": \"%s\",\n  ", tp_version());
    put_json(report->json, "driver", driver);
    fprintf(report->json, ",\n  \"scale\": %d,\n  \"samples\": %d,\n  \"scenes\": [",
            sampling.scale, sampling.samples);
    return report;
}

static bool close_file(FILE *file)
{
    bool good = !ferror(file);
    return fclose(file) == 0 && good;
}

bool report_close(struct report *report, const struct totals *totals)
{
    put_summary(report->html, totals);
    fprintf(report->json, "\n  ],\n  \"failed\": %d\n}\n", totals->failed);
    bool good = close_file(report->html);
    good = close_file(report->json) && good;
    free(report);
    return good;
}
