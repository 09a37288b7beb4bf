"""Render the gallery's examples into a folder, and write the page that shows them."""

import argparse
import html
import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

GALLERY = Path(__file__).resolve().parent

PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>The legible gallery</title>
<style>
  body {{ margin: 0 auto; padding: 2rem; max-width: 1700px; color: #1d1d1f;
         font: 16px/1.5 Inter, system-ui, sans-serif; }}
  section {{ display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 560px), 1fr));
            gap: 0 2rem; align-items: start; padding: 1.5rem 0; border-top: 1px solid #ddd; }}
  h2, p {{ grid-column: 1 / -1; margin: 0 0 .6rem; }}
  img {{ max-width: 100%; height: auto; }}
  pre {{ margin: 0; padding: 1rem; overflow-x: auto; background: #f6f6f7; font-size: 12.5px; }}
  a {{ color: #2368a8; }}
</style>
<h1>The legible gallery</h1>
{sections}
</html>
"""

SECTION = """<section id="{name}">
<h2>{name}</h2>
<p><a href="{name}.png">PNG</a> · <a href="{name}.pdf">PDF</a> · <a href="{name}.svg">SVG</a> ·
<a href="{name}.layout.json">layout report</a></p>
<img src="{name}.svg" width="{width}" height="{height}" alt="{title}">
<pre><code>{source}</code></pre>
</section>"""


def render(example: Path, programs: dict[str, Path], folder: Path) -> None:
    name = example.stem
    if example.suffix == ".cpp":
        subprocess.run([programs[name]], cwd=folder, check=True)
        return
    command: list[str | Path] = [
        programs["legible"],
        "render",
        example,
        "--scale",
        "2",
        "--layout",
        f"{name}.layout.json",
    ]
    for extension in ("png", "pdf", "svg"):
        # Warnings are in the report; only a failure needs its message.
        done = subprocess.run([*command, "-o", f"{name}.{extension}"], cwd=folder, stderr=subprocess.PIPE, text=True)
        if done.returncode:
            raise SystemExit(done.stderr)


def section(example: Path, folder: Path) -> str:
    report = json.loads((folder / f"{example.stem}.layout.json").read_text(encoding="utf-8"))
    title = next((text["text"] for text in report["texts"] if text["role"] == "title"), example.stem)
    source = example.read_text(encoding="utf-8")
    return SECTION.format(
        name=html.escape(example.stem),
        title=html.escape(title),
        source=html.escape(source),
        width=report["width"],
        height=report["height"],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("programs", type=Path, nargs="+", help="legible, and each example's program")
    arguments = parser.parse_args()
    folder: Path = arguments.folder.resolve()
    programs = {path.name.removeprefix("example-"): path.resolve() for path in arguments.programs}

    folder.mkdir(parents=True, exist_ok=True)
    (folder / "data").unlink(missing_ok=True)
    (folder / "data").symlink_to(GALLERY / "data")
    examples = sorted(GALLERY.glob("examples/*.*"))
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda example: render(example, programs, folder), examples))
    page = PAGE.format(sections="\n".join(section(example, folder) for example in examples))
    (folder / "index.html").write_text(page, encoding="utf-8")
    print(f"{len(examples)} examples: {folder / 'index.html'}")


if __name__ == "__main__":
    main()
