#include "back_gl/shader_list.h"

#include <errno.h>

#include "back_gl/capabilities.h"
#include "core/base/log.h"
#include "core/base/os/folder.h"
#include "core/base/os/output.h"
#include "core/base/os/path.h"

/* As many as a 32-bit process keeps compiled. */
enum { MOST_NAMES = 256 };

static struct list {
    const char *path; /* NULL if there is none, or it cannot be written. */
    size_t count;
    bool has_news;
    struct file {
        uint32_t checksum;
        struct shader_name names[MOST_NAMES]; /* The file ends after the last in use. */
    } file;
} list;

/* What gives the names their meaning is part of it, so a file that is stale reads as damaged. */
static uint32_t checksum(void)
{
    const uint32_t parts[] = {
        hash_bytes(list.file.names, list.count * sizeof(struct shader_name)),
        hash_bytes(TRIPTYCH_VERSION, sizeof TRIPTYCH_VERSION),
        hash_bytes(&gl_has, sizeof gl_has),
        sizeof(struct shader_name),
    };
    return hash_bytes(parts, sizeof parts);
}

static bool is_sound_combiner(struct ir_combiner combiner)
{
    enum { MOST_SHIFT = 7 };
    return combiner.op < IR_COMBINE_OP_COUNT && combiner.shift <= MOST_SHIFT &&
           (combiner.a & IR_SOURCE_MASK) < IR_SOURCE_COUNT &&
           (combiner.b & IR_SOURCE_MASK) < IR_SOURCE_COUNT &&
           (combiner.c & IR_SOURCE_MASK) < IR_SOURCE_COUNT;
}

/* Only these fields index our tables. The rest become numbers in a shader's text. */
static bool is_sound(const struct shader_name *name)
{
    const struct ir_shading *shading = &name->variant.shading;
    bool sound = name->kind < SHADER_KIND_COUNT && shading->stage_count <= IR_STAGES;
    for (int i = 0; sound && i < shading->stage_count; i++)
        sound = is_sound_combiner(shading->stages[i].color) &&
                is_sound_combiner(shading->stages[i].alpha);
    return sound;
}

void shader_list_open(const char *path)
{
    list = (struct list){.path = path[0] ? path : NULL};
    FILE *file =
        list.path && file_describe(path).kind == FILE_ORDINARY ? path_open(path, "rb") : NULL;
    if (!file)
        return;
    if (fread(&list.file.checksum, sizeof list.file.checksum, 1, file) == 1)
        list.count = fread(list.file.names, sizeof(struct shader_name), MOST_NAMES, file);
    fclose(file);

    bool sound = list.file.checksum == checksum();
    for (size_t i = 0; sound && i < list.count; i++)
        sound = is_sound(&list.file.names[i]);
    if (!sound) {
        log_info("the list of shaders in %s is stale or damaged, and is made again", path);
        list.count = 0;
    }
}

const struct shader_name *shader_list_get(size_t index)
{
    return index < list.count ? &list.file.names[index] : NULL;
}

void shader_list_add(const struct shader_name *name)
{
    struct shader_name *names = list.file.names;
    for (size_t i = 0; i < list.count; i++) {
        if (memcmp(&names[i], name, sizeof *name) == 0)
            return;
    }
    if (list.count == MOST_NAMES)
        memmove(names, names + 1, --list.count * sizeof *name);
    names[list.count++] = *name;
    list.has_news = true;
}

void shader_list_save(void)
{
    if (!list.has_news || !list.path)
        return;
    list.has_news = false;
    list.file.checksum = checksum();
    size_t size = offsetof(struct file, names) + list.count * sizeof(struct shader_name);
    if (file_describe(list.path).kind == FILE_SPECIAL)
        errno = EINVAL; /* A pipe would hold up the render thread for good. */
    else if (output_write_file(list.path, &list.file, size))
        return;
    log_info("shaders are not remembered: cannot write %s: %s", list.path, strerror(errno));
    list.path = NULL;
}
