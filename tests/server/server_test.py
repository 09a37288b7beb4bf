import base64
import json
import os
import re
import socket
import struct
import subprocess
import time
import unittest
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from programs import SERVER, ProgramTest, dots


def slow_chart():
    """Takes many seconds unless it is cancelled: 40 crowded charts at the best effort."""
    chart = dots(count=300)
    chart["marks"][0]["label"] = {"text": "name", "effort": "best"}
    return {"data": chart["data"], "charts": [{"marks": chart["marks"]}] * 40}


def wordy_image_chart(megabytes):
    """Shows a PNG of one pixel, with that much compressed text."""

    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    text = zlib.compress(b"a" * 1_000_000)
    notes = chunk(b"zTXt", b"Comment\0\0" + text) + chunk(b"iTXt", b"Comment\0\1\0\0\0" + text)
    png = (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
        + notes * (megabytes // 2)
        + chunk(b"IDAT", zlib.compress(b"\0\0"))
        + chunk(b"IEND", b"")
    )
    return {"marks": [{"type": "image", "source": "data:image/png;base64," + base64.b64encode(png).decode()}]}


def peak_megabytes(server):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1000


def wait_for(server, metric):
    for _ in range(3000):
        if metric.encode() in server.ask("/metrics")[2]:
            return
        time.sleep(0.01)
    raise AssertionError(f"never saw {metric}")


class Routes(ProgramTest):
    def test_it_listens_on_loopback_and_gives_the_bytes_of_the_command(self):
        server = self.start_server()
        self.assertTrue(server.url.startswith("http://127.0.0.1:"))
        chart = dots(count=120, width=300, height=200)
        for form, kind in (("png", "image/png"), ("pdf", "application/pdf"), ("svg", "image/svg+xml")):
            self.legible("render", self.write("a.json", chart), "-o", f"a.{form}", "--scale", 2, "--layout", "a.layout")
            status, headers, body = server.ask(f"/render?format={form}&scale=2", chart)
            self.assertEqual((status, headers["Content-Type"], body), (200, kind, self.read(f"a.{form}")))
        _, headers, report = server.ask("/render?format=layout", chart)
        self.assertEqual(report, self.read("a.layout"))
        self.assertEqual(int(headers["X-Legible-Dropped"]), len(json.loads(report)["dropped"]))
        self.assertGreater(int(headers["X-Legible-Dropped"]), 0)

    def test_errors_are_json_under_the_fitting_status(self):
        server = self.start_server("--limit", "body_bytes=100000")
        self.write("here.csv", "x,y,name\n1,2,a\n")
        for path, chart, expected, place in (
            ("/render", {"x": {"type": 3}}, 400, "x.type"),
            ("/render", "{", 400, "line 1, column 2"),
            ("/render?format=gif", dots(), 400, "query.format"),
            ("/render", {**dots(), "data": "here.csv"}, 400, "data"),
            ("/render", dots(width=30000, height=30000), 413, "width × height"),
            ("/render", iter([b" " * 60000] * 3), 413, ""),
            ("/render", None, 405, ""),
            ("/other", None, 404, ""),
        ):
            status, _, body = server.ask(path, chart)
            self.assertEqual((status, json.loads(body)["path"]), (expected, place))
            self.assertTrue(json.loads(body)["error"])
        self.assertEqual(server.ask("/render", method="POST", headers={"Content-Length": "999999999"})[0], 413)
        self.assertEqual(server.ask("/render", dots(), headers={"Content-Encoding": "gzip"})[0], 415)
        self.assertEqual(server.ask("/render", dots())[0], 200)

    def test_a_token_guards_all_but_the_health(self):
        server = self.start_server("--token-file", self.write("token", "sesame\n"))
        for given, expected in (("", 401), ("Bearer sesam", 401), ("Bearer sesamesesame", 401), ("Bearer sesame", 200)):
            self.assertEqual(server.ask("/render", dots(), headers={"Authorization": given})[0], expected)
        self.assertEqual([server.ask(path)[0] for path in ("/health", "/metrics")], [200, 401])

    def test_an_empty_token_is_not_taken_for_none(self):
        for flags, variables in (
            (["--token", ""], {}),
            (["--token-file", self.write("token", "\n")], {}),
            ([], {"LEGIBLE_TOKEN": ""}),
        ):
            done = subprocess.run(
                [SERVER, "--port", "0", *flags], env={**os.environ, **variables}, capture_output=True, timeout=60
            )
            self.assertIn(b"empty", done.stderr)
            self.assertNotEqual(done.returncode, 0)

    def test_metrics_count_and_the_log_holds_none_of_the_chart(self):
        server = self.start_server()
        server.ask("/render", dots(title="confidential"))
        server.ask("/render?confidential=1", {"confidential": 1})
        server.ask("/confidential")
        metrics = server.ask("/metrics")[2].decode()
        self.assertIn('legible_requests_total{route="/render",status="200"} 1\n', metrics)
        self.assertIn("legible_render_seconds_count 1\n", metrics)
        log = server.stop()
        self.assertEqual(len(log.splitlines()), 4)
        self.assertNotIn("confidential", log + metrics)


class UnderLoad(ProgramTest):
    def test_parallel_requests_each_get_their_own_answer(self):
        server = self.start_server("--threads", 4)
        charts = [dots(i) if i % 5 else {f"bad{i}": 1} for i in range(20)]
        alone = [server.ask("/render", chart)[::2] for chart in charts]
        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(pool.map(lambda chart: server.ask("/render", chart)[::2], charts * 4)), alone * 4)
        self.assertEqual(len(set(alone)), 20)

    def test_a_full_queue_is_refused_and_a_deadline_cancels(self):
        server = self.start_server("--threads", 1, "--queue", 1, "--deadline", 2)
        with ThreadPoolExecutor() as pool:
            slow = [pool.submit(server.ask, "/render?format=layout", slow_chart()) for _ in range(2)]
            wait_for(server, "legible_renders_waiting 1\n")
            wait_for(server, "legible_renders_running 1\n")
            status, headers, _ = server.ask("/render", dots())
            self.assertEqual((status, headers["Retry-After"]), (503, "1"))
            self.assertEqual([request.result()[0] for request in slow], [504, 504])
        self.assertEqual(server.ask("/render?format=layout", dots())[0], 200)

    def test_a_deadline_cancels_an_expression(self):
        server = self.start_server("--threads", 1, "--deadline", 1)
        # Each row searches a long text many times over, which would take many minutes.
        search = " + ".join([f"instr(n || '{'a' * 600}', '{'a' * 300}b')"] * 10)
        steps = [{"join": {"k": [1] * 2000}, "on": "k"}, *[{"derive": {"n": search}}] * 20]
        chart = {
            "data": {"k": [1] * 1000, "n": [1] * 1000},
            "transform": steps,
            "marks": [{"type": "dot", "x": "n", "y": "n"}],
        }
        self.assertEqual(server.ask("/render", chart)[0], 504)
        self.assertEqual(server.ask("/health")[0], 200)

    def test_a_hostile_transform_is_refused(self):
        server = self.start_server()
        status, _, body = server.ask("/render", dots(transform=[{"where": "load_extension('x')"}]))
        self.assertEqual((status, json.loads(body)["path"]), (400, "transform[0].where"))
        self.assertEqual(
            server.ask(
                "/render", dots(transform=[{"derive": {"k": "1"}}, *[{"join": {"k": [1] * 2000}, "on": "k"}] * 2])
            )[0],
            413,
        )

    def test_the_text_in_an_image_takes_no_memory(self):
        server = self.start_server("--threads", 1)
        self.assertEqual(server.ask("/render", wordy_image_chart(0))[0], 200)
        before = peak_megabytes(server)
        self.assertEqual(server.ask("/render", wordy_image_chart(400))[0], 200)
        self.assertLess(peak_megabytes(server) - before, 100)

    def test_slow_and_idle_clients_block_nobody_and_are_closed(self):
        server = self.start_server("--threads", 1, "--queue", 0, "--idle-timeout", 2)
        clients = [
            self.enterContext(socket.create_connection(("127.0.0.1", server.port), timeout=30)) for _ in range(100)
        ]
        for client in clients[:50]:
            client.sendall(b"POST /render HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\n{")
        self.assertEqual(server.ask("/render", dots())[0], 200)
        self.assertEqual({client.recv(1) for client in clients}, {b""})

    def test_a_client_that_hangs_up_in_mid_request_is_let_go(self):
        server = self.start_server("--idle-timeout", 3600)
        for sent in (b"POST /ren", b"POST /render HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\n{") * 10:
            with socket.create_connection(("127.0.0.1", server.port), timeout=30) as client:
                client.sendall(sent)
                client.shutdown(socket.SHUT_WR)
                self.assertEqual(client.recv(1), b"")
        self.assertEqual(server.stop().count("status=closed"), 10)

    def test_sigterm_finishes_the_requests_in_hand(self):
        server = self.start_server()
        body = json.dumps(dots()).encode()
        with socket.create_connection(("127.0.0.1", server.port), timeout=30) as client, client.makefile("rb") as reply:
            client.sendall(
                b"POST /render HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n" % len(body)
            )
            self.assertIn(b" 100 ", reply.readline())
            server.process.terminate()
            with self.assertRaises(ConnectionError):
                for _ in range(1000):
                    server.ask("/health")
            client.sendall(body)
            self.assertRegex(reply.read(), rb"(?s)HTTP/1.1 200 .*PNG.*IEND")
        self.assertEqual(server.process.wait(timeout=30), 0)


if __name__ == "__main__":
    unittest.main()
