#!/bin/sh
# watch_window.sh RRGGBB COMMAND...: runs the command until the screen has 1,000 pixels of that
# colour, presses Escape in its window, and gives its status.
set -eu
colour=$1
shift
"$@" &
player=$!

tries=0
until [ "$(xwd -root -silent | od -An -v -tx4 -w4 | grep -c "$colour\$")" -ge 1000 ]; do
    tries=$((tries + 1))
    if [ $tries -gt 300 ]; then
        kill $player
        echo "the screen never showed $colour"
        exit 1
    fi
    sleep 0.1
done
xdotool search --name 'Triptych replay' windowfocus --sync
xdotool key Escape
wait $player
