"""Make the README's picture from the examples: python -m tests.views.picture"""

import io
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[2]
INPUTS = [ROOT / "examples" / name for name in ("samples.csv", "proctor.csv", "field_tests.csv")]
LAYOUT = """() => {
    const charts = document.createElement("div");
    for (const title of ["Plasticity chart: Unified", "Compaction curve: sand"])
        charts.append(document.querySelector(`#charts img[alt^="${title}"]`).parentElement);
    const sheet = document.querySelector("#samples-3");
    sheet.style.margin = 0;
    sheet.querySelectorAll(".working").forEach((each) => each.remove());
    document.body.replaceChildren(sheet, charts);
    document.body.style = "display: grid; grid-template-columns: 54fr 46fr; gap: 32px; max-width: none; padding: 20px";
}"""


def main():
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        report = Path(folder) / "report.html"
        subprocess.run([sys.executable, "-m", "soilrules", "report", *INPUTS, "--spec", "rc95_moisture", "-o", report])
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(
            viewport={"width": 1560, "height": 600}
        )
        page.goto(report.as_uri())
        page.evaluate(LAYOUT)
        picture = Image.open(io.BytesIO(page.locator("body").screenshot())).convert("RGB")
    picture.quantize(256, dither=Image.Dither.NONE).save(ROOT / "docs" / "report.png", optimize=True)


if __name__ == "__main__":
    main()
