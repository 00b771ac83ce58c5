"""The page, in real Chromium."""

import re

import openpyxl
import pytest
from playwright.sync_api import expect

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def window(browser, server):
    """One for all the tests, as each new one costs a second."""
    faults = []
    page = browser.new_page()
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    elsewhere = re.compile(f"^(?!{re.escape(server.url)})")
    page.route(elsewhere, lambda route: (faults.append(route.request.url), route.abort()))
    yield page, faults
    page.close()


@pytest.fixture
def page(window, server):
    """Fails a test in which a script breaks, the page's own policy is broken, or anything is asked of another host."""
    page, faults = window
    faults.clear()
    page.set_viewport_size({"width": 1280, "height": 900})
    page.emulate_media(media="screen")
    page.goto(server.url)
    expect(page.locator("#systems input").first).to_be_attached()
    yield page
    assert not faults


def open_tab(page, name):
    page.get_by_role("tab", name=name).click()
    return page.get_by_role("tabpanel")


def fill(panel, values):
    for label, value in values.items():
        panel.get_by_role("textbox", name=re.compile(f"^{label}( %)?$")).fill(value)


def downloaded(page, button, path):
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name=button).click()
    download.value.save_as(path)
    return path


def test_typing_a_sample_updates_its_class_its_reasons_and_its_chart(page):
    panel = page.get_by_role("tabpanel")
    fill(panel, {"Passing No. 4": "100", "Passing No. 200": "65"})
    expect(panel.locator(".remarks")).to_contain_text("Atterberg limits")
    fill(panel, {"Liquid limit": "55", "Plastic limit": "21"})
    expect(panel.locator("dl.answers")).to_contain_text("CH sandy fat clay")
    expect(panel.locator(".grid th.taken")).to_have_text("A-7-6")
    chart = panel.get_by_alt_text("Plasticity chart: Unified")
    before = chart.get_attribute("src")
    fill(panel, {"Plastic limit": "35"})
    expect(panel.locator(".path")).to_contain_text("under the A-line")
    assert chart.get_attribute("src") != before
    assert chart.evaluate("image => image.decode().then(() => image.naturalWidth)") > 0
    fill(panel, {"Plastic limit": "2l"})
    expect(panel.locator(".remarks.invalid")).to_contain_text("2l")


def test_a_typed_test_follows_edits_to_the_rule_file(page, server):
    panel, good = open_tab(page, "Field test"), server.rules.read_text()
    panel.get_by_role("combobox", name="Specification").select_option("county")
    fill(
        panel,
        {"Dry density": "1.674", "Water content": "14", "Maximum dry density": "1.8", "Optimum water content": "14"},
    )
    verdict = panel.locator("header .badge")
    expect(verdict).to_have_text("pass")
    expect(panel.locator("img")).to_be_visible()
    try:
        server.rules.write_text(good.replace("92", "95"))
        expect(verdict).to_have_text("fail")
        expect(panel.locator(".checks")).to_contain_text("2 points outside")
        server.rules.write_text(good.replace("at least 92", "at leest 92"))
        page.evaluate("dispatchEvent(new Event('focus'))")
        expect(page.get_by_role("alert")).to_contain_text("county.yaml, line 10")
        expect(verdict).to_have_text("fail")
    finally:
        server.rules.write_text(good)
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.get_by_role("alert")).to_have_count(0)


def test_a_dropped_file_can_be_filtered_explained_and_downloaded(page, lab, tmp_path):
    script = "text => { const data = new DataTransfer(); data.items.add(new File([text], 'lab.csv')); return data }"
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(script, lab.samples.read_text())})
    names = page.locator("#listings tbody th")
    expect(names).to_have_text(["sand", "clayey", "lean", "fat", "untested"])
    page.get_by_label("Show").select_option(label="rows that need attention")
    expect(names).to_have_text(["untested"])
    page.get_by_label("Show").select_option(label="every row")
    page.get_by_label("Filter").fill("lean clay")
    expect(names).to_have_text(["lean"])
    page.get_by_role("button", name="lean").click()
    expect(page.get_by_role("dialog")).to_contain_text("CL lean clay with sand")
    page.keyboard.press("Escape")
    book = openpyxl.load_workbook(downloaded(page, "Download workbook", tmp_path / "got.xlsx"))
    assert [cell.value for cell in book["Samples"]["A"]][1:] == ["sand", "clayey", "lean", "fat", "untested"]
    page.get_by_text("Project details").click()
    page.get_by_label("Project", exact=True).fill("Mill Lane")
    assert "<h1>Mill Lane</h1>" in downloaded(page, "Download report", tmp_path / "got.html").read_text(
        encoding="utf-8"
    )
    page.get_by_text("Charts", exact=True).click()
    assert downloaded(page, "Save Grading curves as PNG", tmp_path / "got.png").read_bytes().startswith(b"\x89PNG")


def test_pasted_cells_stay_text_and_a_bad_paste_says_why(page):
    panel, name = open_tab(page, "Files"), "<img src=x onerror=alert(1)>"
    panel.get_by_label("Or paste cells").fill(f"Sample\tNo. 200\tLL\tPL\n{name}\t100\t45\t20\n")
    page.get_by_role("button", name=name).click()
    expect(page.get_by_role("dialog").get_by_role("heading", level=3)).to_have_text(name)
    expect(page.locator("img[src=x]")).to_have_count(0)
    page.keyboard.press("Escape")
    panel.get_by_label("Or paste cells").fill("LL\tliquid limit\n45\t46\n")
    expect(page.get_by_role("alert")).to_contain_text("both")
    expect(page.locator("#file-results")).to_be_hidden()
    page.evaluate("document.getElementById('drop').dataset.megabytes = 0.001")
    panel.get_by_label("Drop files here").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": b"1" * 2000}
    )
    expect(page.get_by_role("alert")).to_contain_text("--max-upload")


def test_an_edited_rulebook_is_tried_on_the_loaded_samples_and_downloaded(page, lab, tmp_path):
    open_tab(page, "Files").get_by_label("Drop files here").set_input_files(lab.samples)
    expect(page.locator("#file-tally")).to_contain_text("Samples: 5")
    panel = open_tab(page, "Rules")
    panel.get_by_role("combobox", name="Rulebook").select_option("uscs")
    expect(panel.locator("#rulebook-view")).to_contain_text("Is the liquid limit high?")
    editor = panel.get_by_label("Your copy")
    edited = editor.input_value().replace("liquid_limit: at least 50", "liquid_limit: at least 44")
    editor.fill(edited.replace("at least 44", ">= 44"))
    page.get_by_role("button", name="Try it").click()
    expect(page.get_by_role("alert")).to_contain_text("uscs.yaml, line")
    editor.fill(edited)
    page.get_by_role("button", name="Try it").click()
    expect(panel.locator("#changes tbody td")).to_have_text(["lean", "CL lean clay with sand", "CH fat clay with sand"])
    assert downloaded(page, "Download copy", tmp_path / "got.yaml").read_text(encoding="utf-8") == edited
    open_tab(page, "Files").get_by_role("button", name="lean").click()
    expect(page.get_by_role("dialog")).to_contain_text("CL lean clay")


def test_it_works_by_keyboard_at_phone_width(page):
    def fits():
        return page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    def tab_to(target):
        for _ in range(30):
            page.keyboard.press("Tab")
            if target.evaluate("each => each === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    page.set_viewport_size({"width": 360, "height": 740})
    tab_to(page.locator("#sample-form [name=passing_no200]"))
    for value in ("100", "45", "20"):
        page.keyboard.type(value)
        page.keyboard.press("Tab")
    expect(page.locator("#sample-said")).to_contain_text("lean clay")
    assert fits()
    page.get_by_role("tab", name="Sample").focus()
    for name in ("Field test", "Files", "Rules", "Sample", "Field test", "Files"):
        page.keyboard.press("ArrowRight")
        expect(page.get_by_role("tabpanel", name=name)).to_be_visible()
        assert fits()
    tab_to(page.get_by_label("Or paste cells"))
    page.keyboard.insert_text("sample\tfines\tLL\tPL\nB1\t100\t45\t20")
    row = page.get_by_role("button", name="B1")
    expect(row).to_be_visible()
    assert fits()
    tab_to(row)
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("lean clay")
    page.keyboard.press("Escape")
    expect(row).to_be_focused()


def test_the_api_page_sends_its_own_example(page):
    page.get_by_role("link", name="API").click()
    page.wait_for_load_state()
    page.get_by_role("button", name="Send").first.click()
    expect(page.get_by_role("status").first).to_contain_text('"uscs_symbol": "CH"')


def test_each_sheet_fits_one_printed_page_of_a4_and_of_letter(page, server, lab):
    sent = {"files": {"name": "lab.csv", "mimeType": "text/csv", "buffer": lab.samples.read_bytes()}}
    html = page.request.post(f"{server.url}api/report", multipart=sent, timeout=60_000).text()
    page.goto("about:blank")
    page.set_content(html)
    page.emulate_media(media="print")
    for width, height in ((210 - 28, 297 - 29), (215.9 - 28, 279.4 - 29)):
        page.set_viewport_size({"width": int(width / 25.4 * 96), "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        heights = page.locator(".sheet").evaluate_all("sheets => sheets.map(each => each.offsetHeight)")
        assert len(heights) == 5
        assert max(heights) <= height / 25.4 * 96
