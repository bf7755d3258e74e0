"""Runs the 64-bit Windows build under Wine, on the X display that it is given.

Usage: under_wine.py BUILD_FOLDER [TEST...]
"""

import os
import re
import shutil
import socket
import struct
import subprocess
import sys
import time
import unittest
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

SOURCE = Path(__file__).parents[3]
BUILD = Path(sys.argv[1]).resolve()
PLAYER = BUILD / "player"
WINE = "/usr/lib/wine/wine64"
PATIENCE = 300


def setUpModule() -> None:
    os.environ.update(
        WINEPREFIX=str(BUILD / "wine"), WINEARCH="win64", WINEDEBUG="-all", LC_ALL="C.UTF-8",
        WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=;winedbg.exe=d",
        LIBGL_ALWAYS_SOFTWARE="1")
    ready = BUILD / "wine/ready"
    if not ready.exists():
        subprocess.run([WINE, "wineboot", "--init"], check=True, capture_output=True)
        # With no window manager to answer, Wine would wait for each window.
        subprocess.run([WINE, "reg", "add", r"HKCU\Software\Wine\X11 Driver", "/v", "Managed",
                        "/d", "N", "/f"], check=True, capture_output=True)
        ready.touch()
    shutil.rmtree(PLAYER, ignore_errors=True)
    PLAYER.mkdir()
    for pattern in ["libraries/*.dll", "tools/cli/*.exe", "examples/*.exe", "tests/hosts/*/*.exe",
                    "tests/front_warp3d/amiga/*.exe", "front_warp3d/amiga/plugin/*.dll"]:
        for file in BUILD.glob(pattern):
            shutil.copy(file, PLAYER)
    # This keeps Wine's services from inheriting the pipes of whichever program comes first.
    subprocess.run(["wineserver", "--persistent"], check=False)
    subprocess.run([WINE, "wineboot"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def tearDownModule() -> None:
    subprocess.run(["wineserver", "--kill"], check=False)
    subprocess.run(["wineserver", "--wait"], check=False)


def run(*command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([WINE, *command], cwd=PLAYER, capture_output=True, text=True,
                          errors="replace", timeout=PATIENCE)


@contextmanager
def running(*command: str) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen([WINE, *command], cwd=PLAYER, stdout=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_for(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)


def colors_on_screen() -> int:
    dump = subprocess.run(["xwd", "-root", "-silent"], capture_output=True).stdout
    return len(set(memoryview(dump[-1280 * 600 * 4:]).cast("I")))


class Programs(unittest.TestCase):
    def succeed(self, *command: str) -> str:
        result = run(*command)
        self.assertEqual(result.returncode, 0, result.stdout[-2000:] + result.stderr)
        return result.stdout

    def test_every_scene(self) -> None:
        self.assertRegex(self.succeed("triptych.exe", "conform"), r"\b(\d{3,}) of \1 scenes pass")

    def test_a_report_of_chosen_scenes_in_a_folder_of_any_name(self) -> None:
        output = self.succeed("triptych.exe", "conform", "--report", "Отчёт/1", "mask", "*/over")
        self.assertIn("5 of 5 scenes pass", output)
        self.assertIn("mask/red", (PLAYER / "Отчёт/1/index.html").read_text())

    def test_the_command_logs_to_its_console(self) -> None:
        result = run("triptych.exe", "demo", "--output", "missing/demo.png")
        self.assertEqual(result.returncode, 1)
        self.assertIn("cannot write", result.stderr)

    def test_headers_libraries_and_a_window(self) -> None:
        self.succeed("headers.exe")

    def test_the_picture_as_a_texture_in_a_wgl_context(self) -> None:
        self.succeed("sharing.exe")

    def test_the_amiga_plugin(self) -> None:
        self.succeed("plugin_host.exe", "triptych-windows-x86-64.dll")

    def test_the_demo_and_each_example_show_a_picture_until_escape(self) -> None:
        examples = [[f"{name}-example.exe"] for name in ["ati3dcif", "rave", "shadows", "warp3d"]]
        for command in [["triptych.exe", "demo"], *examples]:
            wait_for(lambda: colors_on_screen() < 3)
            with self.subTest(command[0]), running(*command) as process:
                wait_for(lambda: colors_on_screen() > 20 or process.poll() is not None)
                self.assertIsNone(process.poll())
                subprocess.run(["xdotool", "key", "Escape"], check=True)
                self.assertEqual(process.wait(PATIENCE), 0)


def words(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


class Server(unittest.TestCase):
    """Stands in for an emulator and its guest. front_rave/mac/wire/ has the numbers."""

    HELLO, CALL, OPEN = 1, 3, 5
    CALLS = re.findall(r"^[A-Z_]+\((\w+)\)",
                       (SOURCE / "front_rave/mac/bridge/calls.def").read_text(), re.MULTILINE)

    def draw_a_red_frame(self, send: Callable[[bytes], object],
                         read: Callable[[int], bytes]) -> None:
        def message(kind: int, body: bytes, call: int = 0) -> bytes:
            return words(kind << 24 | call << 16 | len(body) // 4) + body

        def call(name: str, *arguments: int) -> bytes:
            return message(self.CALL, words(*arguments), self.CALLS.index(name))

        def take(count: int) -> tuple[int, ...]:
            return struct.unpack(f">{count}I", read(4 * count))

        def ask(messages: bytes) -> tuple[tuple[int, ...], bytes]:
            send(b"TP>>" + words(7, 1, len(messages) // 4) + messages)
            self.assertEqual(read(12), b"TP<<" + words(7, 1))
            picture = b""
            while take(1) == (1,):
                *_, width, height = take(5)
                picture += read(4 * width * height)
            error, count = take(2)
            self.assertEqual(error, 0)
            results = take(count)
            read(take(2)[1])
            return results, picture

        ask(message(self.HELLO, words(1) + b"RAVE" + words(0) + b"\4Test".ljust(32, b"\0")))
        memory_device, rgb32, red_of_background, one = 0, 3, 2, 0x3F800000
        request = words(memory_device, rgb32, 0, 0, 0, 16, 0, 16, 0, 0, 0, 0)
        context = ask(message(self.OPEN, request))[0][0]
        no_rect = [0] * 5
        _, picture = ask(call("setFloat", context, red_of_background, one)
                         + call("renderStart", context, *no_rect, 0)
                         + call("renderEnd", context, *no_rect))
        picture += ask(call("sync", context))[1]
        self.assertEqual([picture[at + 1:at + 4] for at in range(0, len(picture), 4)],
                         [b"\xff\0\0"] * 256)

    def test_through_a_port(self) -> None:
        with socket.create_server(("127.0.0.1", 0)) as listener:
            listener.settimeout(PATIENCE)
            with running("triptych.exe", "serve", "--port", str(listener.getsockname()[1])):
                with listener.accept()[0] as connection, connection.makefile("rb") as stream:
                    connection.settimeout(PATIENCE)
                    self.draw_a_red_frame(connection.sendall, stream.read)

    def test_through_a_folder(self) -> None:
        server, down_written, up_written, up_ring, down_ring = 8, 24, 32, 4096, 4096 + (1 << 21)
        path = PLAYER / "Triptych Link"
        sent = taken = 0

        def count_at(offset: int) -> int:
            pair = os.pread(link.fileno(), 8, offset).ljust(8, b"\0")
            count, complement = map(int, struct.unpack(">2I", pair))
            return count if count ^ complement == 0xFFFFFFFF else 0

        def send(data: bytes) -> None:
            nonlocal sent
            sent += os.pwrite(link.fileno(), data, up_ring + sent)
            os.pwrite(link.fileno(), words(sent, sent ^ 0xFFFFFFFF), up_written)

        def read(size: int) -> bytes:
            nonlocal taken
            taken += size
            wait_for(lambda: count_at(down_written) >= taken)
            return os.pread(link.fileno(), size, down_ring + taken - size)

        with running("triptych.exe", "serve", "--folder", "."):
            wait_for(path.exists)
            with path.open("r+b") as link:
                wait_for(lambda: count_at(server) != 0)
                self.draw_a_red_frame(send, read)
                second = run("triptych.exe", "serve", "--folder", ".")
                self.assertIn("another server", second.stderr)


if __name__ == "__main__":
    unittest.main(argv=[sys.argv[0], *sys.argv[2:]])
