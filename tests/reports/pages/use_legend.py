"""usage: use_legend.py BROWSE PAGE

Works a page's first legend by mouse, touch and keyboard, and prints which lines the chart then has.
The events come through the DevTools protocol, so the browser handles them as a person's.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

LEGEND = "document.querySelector('.legend')"
LINES = f"""Chart.getChart({LEGEND}.parentNode.querySelector('canvas') || '')
    ?.data.datasets.map(({{label}}) => label).join(' + ') || 'none'"""


class Browser:
    def __init__(self, browse: str) -> None:
        # Chromium takes commands on descriptor 3, and answers on 4.
        wired = 'exec "$0" --remote-debugging-pipe --window-size=1200,900 3<&0 4>&1 </dev/null >&2'
        self.process = subprocess.Popen(
            ["bash", "-c", wired, browse], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self.unread = b""
        self.session: dict[str, str] = {}

    def call(self, method: str, **params: Any) -> Any:
        assert self.process.stdin and self.process.stdout
        command = {"id": 1, "method": method, "params": params} | self.session
        os.write(self.process.stdin.fileno(), json.dumps(command).encode() + b"\0")
        while True:
            while b"\0" not in self.unread:
                if not (more := os.read(self.process.stdout.fileno(), 65536)):
                    sys.exit(f"the browser ended during {method}")
                self.unread += more
            text, self.unread = self.unread.split(b"\0", 1)
            if "id" in (answer := json.loads(text)):
                return answer["result"]

    def evaluate(self, expression: str) -> Any:
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        return answer["result"].get("value")

    def wait_for(self, condition: str) -> None:
        for _ in range(600):
            if self.evaluate(f"Boolean({condition})"):
                return
            time.sleep(0.05)
        sys.exit(f"never true: {condition}")

    def open(self, page: Path) -> None:
        target = self.call("Target.createTarget", url=page.resolve().as_uri())
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.wait_for("document.querySelector('details') && document.readyState == 'complete'")
        self.evaluate("document.querySelectorAll('details').forEach((fold) => fold.open = true)")
        self.wait_for(LEGEND)

    def middle_of(self, line: int) -> Any:
        label = f"{LEGEND}.children[{line}]"
        self.evaluate(f"{label}.scrollIntoView({{block: 'center', behavior: 'instant'}})")
        box = self.evaluate(f"{label}.getBoundingClientRect().toJSON()")
        return {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}

    def click(self, line: int) -> None:
        point = self.middle_of(line)
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **point)

    def tap(self, line: int) -> None:
        self.call("Emulation.setTouchEmulationEnabled", enabled=True)
        self.call("Input.dispatchTouchEvent", type="touchStart", touchPoints=[self.middle_of(line)])
        self.call("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    def press(self, key: str, code: int) -> None:
        for kind in ("keyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code)

    def show(self, action: str, boxes_checked: int) -> None:
        self.wait_for(f"{LEGEND}.querySelectorAll(':checked').length == {boxes_checked}")
        print(f"{action}: {self.evaluate(LINES)}")


def main() -> None:
    browser = Browser(sys.argv[1])
    with browser.process:
        browser.open(Path(sys.argv[2]))
        browser.show("at first", 2)
        browser.click(0)
        browser.show("mouse", 1)
        browser.press("Tab", 9)
        browser.press(" ", 32)
        browser.show("keyboard", 0)
        browser.tap(0)
        browser.show("touch", 1)


if __name__ == "__main__":
    main()
