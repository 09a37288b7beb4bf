"""Builds legible outside the checkout, in each of the usual ways, through to a chart."""

import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from manual import examples
from programs import ROOT, ProgramTest

# What is tested is the packaging, so the code may as well compile quickly.
QUICKLY = ["-Dunity=on", "-Dunity_size=100", "-Doptimization=0"]
FIRST_EXAMPLE = examples("cpp")[0][1]


def run(*words, cwd, **environment):
    done = subprocess.run(
        list(map(str, words)), cwd=cwd, env={**os.environ, **environment}, text=True, capture_output=True
    )
    assert done.returncode == 0, f"{words}\n{done.stdout[-3000:]}{done.stderr[-3000:]}"
    return done.stdout


def setUpModule():
    """A repository of the work tree as it is now, whether or not that is committed."""
    global WORK, REPOSITORY
    WORK = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory()))
    REPOSITORY = WORK / "repository"
    shutil.copytree(
        ROOT,
        REPOSITORY,
        ignore=lambda folder, names: [
            name for name in names if Path(folder) == ROOT and (name == ".git" or name.startswith("build"))
        ],
    )
    for words in (
        ["init", "-q"],
        ["add", "-A"],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "All"],
    ):
        run("git", *words, cwd=REPOSITORY)


class Outside(ProgramTest):
    def project(self, name):
        shutil.copytree(ROOT / "tests/install" / name, self.folder, dirs_exist_ok=True)
        self.write("example.cpp", FIRST_EXAMPLE)

    def assert_draws(self, program, **environment):
        run(program, cwd=self.folder, **environment)
        self.assertTrue(self.read("cities.png").startswith(b"\x89PNG"))


class Subproject(Outside):
    def test_a_wrap_file_fetches_and_builds_it(self):
        self.project("subproject")
        self.write(
            "subprojects/legible.wrap",
            f"[wrap-git]\nurl = {REPOSITORY.as_uri()}\nrevision = head\n\n"
            "[provide]\ndependency_names = legible, legible-label\n",
        )
        log = run("meson", "setup", "build", "--force-fallback-for=legible", *QUICKLY, cwd=self.folder)
        self.assertNotRegex(log, "microhttpd|CLI11|doctest|benchmark")
        run("ninja", "-C", "build", "example", cwd=self.folder)
        self.assert_draws("build/example")


class Installed(Outside):
    @classmethod
    def setUpClass(cls):
        run("meson", "setup", "build", cwd=REPOSITORY)
        run("meson", "dist", "-C", "build", "--no-tests", "--formats", "gztar", cwd=REPOSITORY)
        shutil.unpack_archive(next(REPOSITORY.glob("build/meson-dist/*.tar.gz")), WORK / "unpacked")
        (source,) = (WORK / "unpacked").iterdir()
        cls.prefix = WORK / "prefix"
        run(
            "meson",
            "setup",
            "build",
            f"--prefix={cls.prefix}",
            "--libdir=lib",
            "-Dtests=false",
            "-Dgallery=false",
            *QUICKLY,
            cwd=source,
        )
        run("meson", "install", "-C", "build", cwd=source)
        shutil.rmtree(source)
        cls.paths = {"PKG_CONFIG_PATH": str(cls.prefix / "lib/pkgconfig"), "LD_LIBRARY_PATH": str(cls.prefix / "lib")}

    def flags(self, *words):
        return shlex.split(run("pkg-config", *words, cwd=self.folder, **self.paths))

    def compile(self, code, libraries):
        run(
            "g++",
            "-std=c++20",
            "-Wall",
            "-Wextra",
            "-Werror",
            self.write("example.cpp", code),
            *libraries,
            "-o",
            "example",
            cwd=self.folder,
        )

    def test_the_programs_and_their_pages_are_there(self):
        self.write("a.csv", "x,y\n1,2\n")
        run(self.prefix / "bin/legible", "plot", "a.csv", "-x", "x", "-y", "y", "-o", "a.pdf", cwd=self.folder)
        self.assertTrue(self.read("a.pdf").startswith(b"%PDF"))
        self.assertIn("legible-server", run(self.prefix / "bin/legible-server", "--version", cwd=self.folder))
        self.assertEqual(len(list(self.prefix.glob("share/man/man1/legible*.1"))), 2)

    def test_a_cmake_project_finds_it(self):
        self.project("cmake")
        run("cmake", "-B", "build", "-G", "Ninja", cwd=self.folder, **self.paths)
        run("cmake", "--build", "build", cwd=self.folder)
        self.assert_draws("build/example", **self.paths)

    def test_the_static_libraries_link(self):
        flags = [
            f"-l:lib{flag[2:]}.a" if flag.startswith("-llegible") else flag
            for flag in self.flags("--cflags", "--libs", "--static", "legible")
        ]
        self.compile(FIRST_EXAMPLE, flags)
        self.assert_draws("./example")

    def test_every_program_in_the_manual_compiles_and_runs(self):
        (self.folder / "gallery").symlink_to(ROOT / "gallery")
        for page, code in examples("cpp"):
            with self.subTest(page=page, code=code[:200]):
                if "int main" not in code:  # A fragment, which names files that the reader is to bring.
                    self.compile(
                        f"#include <legible/legible.hpp>\nint main() {{\n{code}}}",
                        ["-fsyntax-only", "-Wno-unused", *self.flags("--cflags", "legible")],
                    )
                    continue
                self.compile(
                    code, self.flags("--cflags", "--libs", "legible" if "legible.hpp" in code else "legible-label")
                )
                run("./example", cwd=self.folder, **self.paths)

    def test_only_the_public_api_is_exported(self):
        headers = "".join(path.read_text() for path in (self.prefix / "include").rglob("*.hpp"))
        for library in ("liblegible.so", "liblegible-label.so"):
            symbols = run(
                "nm", "-DC", "--defined-only", "--format=just-symbols", self.prefix / "lib" / library, cwd=self.folder
            ).splitlines()
            self.assertTrue(symbols)
            self.assertEqual(any("label::place_" in symbol for symbol in symbols), "label" in library)
            for symbol in symbols:
                name = re.fullmatch(
                    r"(?:\w+ (?:name )?for )?legible::((?:\w+::)*)(\w+)(?:\[abi:\w+\])?(?:\(.*)?", symbol
                )
                self.assertTrue(
                    name
                    and re.search(rf"\b{name[2]}\(", headers)
                    and not re.search("Contents|Library|Definition", name[1]),
                    symbol,
                )

    def test_the_labelers_need_no_other_library(self):
        needed = re.findall(
            r"NEEDED +(\S+)", run("objdump", "-p", self.prefix / "lib/liblegible-label.so", cwd=self.folder)
        )
        self.assertEqual([name for name in needed if not re.match(r"lib(stdc\+\+|m|gcc_s|c)\.so|ld-linux", name)], [])

    def test_each_header_compiles_alone_under_both_compilers(self):
        for compiler in ("g++", "clang++-19"):
            run(
                compiler,
                "-std=c++20",
                "-Wall",
                "-Wextra",
                "-Wpedantic",
                "-Wshadow",
                "-Wconversion",
                "-Werror",
                "-fsyntax-only",
                "-I",
                self.prefix / "include",
                *(
                    self.write(f"{header.stem}.cpp", f'#include "{header}"\n')
                    for header in (self.prefix / "include").rglob("*.hpp")
                ),
                cwd=self.folder,
            )


if __name__ == "__main__":
    unittest.main()
