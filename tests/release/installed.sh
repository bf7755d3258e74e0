#!/usr/bin/env bash
# Installs a build into a scratch folder, and uses it as a porter would.
# Usage: installed.sh SOURCE BUILD
set -euo pipefail
source=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

meson install -C "$2" --no-rebuild --quiet --destdir "$work/root"
pc=$(dirname "$(find "$work/root" -name triptych.pc)")
libraries=$(dirname "$pc")
export PKG_CONFIG_PATH=$pc PKG_CONFIG_SYSROOT_DIR=$work/root PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 \
    PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1

echo "Each library exports the names that it promised, and no others."
exported() { nm -D --defined-only "$libraries/lib$1.so.0" | cut -d ' ' -f 3 | LC_ALL=C sort; }
for name in ati3dcif rave warp3d; do
    diff "$source/tests/release/exports/$name.txt" <(exported "$name")
done
diff <(LC_ALL=C sort "$source"/tests/release/exports/*.txt) <(exported triptych)

echo "Each header compiles alone, as C and as C++, and all of them together."
read -ra flags < <(pkg-config --cflags triptych)
flags+=(-Wall -Wextra -Werror -fsyntax-only)
(cd "$source/include" && find . -name '*.h' -printf '#include <%P>\n') >all.c
split -l 1 --additional-suffix .c all.c header-
cc -std=gnu99 "${flags[@]}" all.c header-*.c
c++ -x c++ "${flags[@]}" all.c header-*.c

echo "Amiga source may use the other names, and the Amiga's own headers before or after them."
mkdir -p amiga/exec amiga/utility
echo '#pragma once
typedef unsigned char UBYTE; typedef unsigned int ULONG; typedef short BOOL;' >amiga/exec/types.h
echo '#pragma once
struct Node { void *next; }; struct MinNode { void *next; };' >amiga/exec/nodes.h
echo '#pragma once
struct MinList { void *head; };' >amiga/exec/lists.h
echo '#pragma once
#define TAG_DONE (0UL)
typedef ULONG Tag; struct TagItem { Tag ti_Tag; unsigned long ti_Data; };' >amiga/utility/tagitem.h
for name in warp3d/warp3d.h proto/warp3d.h proto/Warp3D.h clib/Warp3D_protos.h; do
    printf '#include <%s>\n' exec/types.h exec/nodes.h "$name" exec/lists.h utility/tagitem.h >port.c
    echo 'W3D_Context *context;' >>port.c
    cc "${flags[@]}" -Iamiga port.c
done

echo "Mac source may spell RAVE.h in another way."
printf '#include <%s>\n' Rave.h RAVE.h >port.c
echo 'TQADrawContext *context;' >>port.c
cc "${flags[@]}" port.c

echo "The installed examples build and draw."
examples=$(find "$work/root" -type d -name examples)
for name in ati3dcif rave warp3d; do
    read -ra flags < <(pkg-config --cflags --libs "$name" triptych)
    cc -o "$name" "$examples/$name.c" "${flags[@]}" -lm -Wl,-rpath,"$libraries"
    mkdir "$name.out"
    (cd "$name.out" && "../$name" && grep -qa PNG ./*.png)
done

echo "A program needs nothing but its own API, linked or loaded."
read -ra flags < <(pkg-config --cflags --libs rave)
cc -o linked "$source/tests/release/lone_api.c" "${flags[@]}" -Wl,-rpath,"$libraries"
./linked
cc -o loaded "$source/tests/release/lone_api.c" "${flags[0]}" -DLOAD="\"$libraries/librave.so.0\"" -ldl
./loaded
