"""What the tests of the two programs share. Meson says where the programs are."""

import http.client
import json
import os
import random
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LEGIBLE = os.environ.get("LEGIBLE")
SERVER = os.environ.get("LEGIBLE_SERVER")
SANITIZED = os.environ.get("LEGIBLE_SANITIZE", "none") != "none"


def dots(seed=0, count=5, **more):
    numbers = random.Random(seed)
    data = [{"x": numbers.gauss(0, 1), "y": numbers.gauss(0, 1), "name": f"Point {seed}.{i}"} for i in range(count)]
    return {"data": data, "marks": [{"type": "dot", "x": "x", "y": "y", "label": "name"}], **more}


def cap_memory():
    # A sanitizer reserves terabytes of address space, so there only the time is capped.
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


class ProgramTest(unittest.TestCase):
    """Each test works in an empty folder of its own."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
        return path

    def read(self, name):
        return (self.folder / name).read_bytes()

    def legible(self, *words, status=0, **options):
        done = subprocess.run([LEGIBLE, *map(str, words)], cwd=self.folder, capture_output=True, timeout=120, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def start_server(self, *flags):
        server = Server(self.folder, flags)
        self.addCleanup(server.stop)
        return server


def ask(port, path, chart=None, method=None, headers=None):
    """(status, headers, body) of one request to this machine's own server."""
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        body = json.dumps(chart) if isinstance(chart, dict) else chart
        connection.request(method or ("GET" if chart is None else "POST"), path, body, headers or {})
        reply = connection.getresponse()
        return reply.status, reply.headers, reply.read()
    finally:
        connection.close()


class Server:
    def __init__(self, folder, flags):
        self.log = tempfile.TemporaryFile()  # noqa: SIM115 - it stays open as long as the server runs
        self.killed = False
        self.process = subprocess.Popen(
            [SERVER, "--port", "0", *map(str, flags)], cwd=folder, stdout=subprocess.PIPE, stderr=self.log
        )
        self.url = self.process.stdout.readline().decode().split()[-1]
        self.port = int(self.url.rsplit(":", 1)[1])

    def ask(self, *arguments, **options):
        return ask(self.port, *arguments, **options)

    def kill(self):
        self.killed = True
        self.process.kill()

    def stop(self):
        """Ends the server, checks that it ended well, and returns its log."""
        if self.log.closed:
            return ""
        self.process.terminate()
        status = self.process.wait(timeout=60)
        self.process.stdout.close()
        with self.log:
            self.log.seek(0)
            text = self.log.read().decode()
        assert self.killed or status == 0, text[-4000:]
        return text
