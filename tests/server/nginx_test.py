import os
import shutil
import socket
import subprocess
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from programs import ROOT, ProgramTest, ask, dots

NGINX = shutil.which("nginx", path=os.environ["PATH"] + ":/usr/sbin")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class BehindNginx(ProgramTest):
    def start_nginx(self, first, second):
        """With the configuration that is shipped, on other ports."""
        port = free_port()
        shipped = (ROOT / "docs/deploy/nginx.conf").read_text()
        for usual, own in ((8080, port), (8081, first.port), (8082, second.port)):
            shipped = shipped.replace(f"127.0.0.1:{usual}", f"127.0.0.1:{own}")
        folders = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        self.folder.chmod(0o755)
        config = self.write(
            "nginx.conf", f"daemon off; pid nginx.pid; events {{}} http {{ access_log off; {folders}\n{shipped} }}"
        )
        nginx = subprocess.Popen([NGINX, "-p", self.folder, "-c", config, "-e", "error.log"])
        self.addCleanup(nginx.wait)
        self.addCleanup(nginx.terminate)
        while not (self.folder / "nginx.pid").exists():
            self.assertIsNone(nginx.poll())
            time.sleep(0.01)
        return port

    def test_no_request_is_lost_when_one_of_two_servers_is_killed(self):
        survivor, victim = self.start_server(), self.start_server()
        port = self.start_nginx(survivor, victim)
        expected = [survivor.ask("/render", dots(i))[::2] for i in range(10)]

        def request(number):
            if number == 80:
                victim.kill()
            return ask(port, "/render", dots(number % 10))[::2]

        with ThreadPoolExecutor(6) as pool:
            self.assertEqual(list(pool.map(request, range(160))), expected * 16)
        self.assertIn("status=200", victim.stop())


if __name__ == "__main__":
    unittest.main()
