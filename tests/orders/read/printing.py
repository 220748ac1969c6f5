"""Printing made-up orders to PDF with Chromium and LibreOffice."""

import subprocess


def with_chromium(program, pages):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program).new_page()
        printed = []
        for html in pages:
            page.set_content(html)
            printed.append(page.pdf(prefer_css_page_size=True, print_background=True))
        return printed


def with_libreoffice(program, paths):
    folder = paths[0].parent
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True)
    return [path.with_suffix(".pdf").read_bytes() for path in paths]


def with_writer(program, orders, folder):
    paths = [folder / f"writer-{order.seed}.html" for order in orders]
    for order, path in zip(orders, paths, strict=True):
        path.write_text(order.html(), encoding="utf-8")
    return with_libreoffice(program, paths)


def with_calc(program, orders, folder):
    paths = [folder / f"calc-{order.seed}.xlsx" for order in orders]
    for order, path in zip(orders, paths, strict=True):
        order.save_workbook(path)
    return with_libreoffice(program, paths)
