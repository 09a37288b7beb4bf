"""Write one C++ file that holds every gallery example, each as a function in a list."""

import sys
from pathlib import Path

output, folder = map(Path, sys.argv[1:])
examples = sorted(folder.glob("*.cpp"))
lines = ['#include "snapshots/publish.hpp"']
for number, example in enumerate(examples):
    # Turns `int main() {` into a declaration, and the start of a function that returns nothing.
    lines += [
        f"#define main() unused_{number}(); static void example_{number}()",
        f'#include "{example.resolve()}"',
        "#undef main",
    ]
calls = " ".join(f"example_{number}();" for number in range(len(examples)))
output.write_text("\n".join([*lines, f"void run_examples() {{ {calls} }}", ""]))
