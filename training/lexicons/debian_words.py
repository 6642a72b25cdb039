"""Reaches the Debian word lists that have no reader in Node, for sources.ts."""

import gettext
import json
import sys
from pathlib import Path


def print_finnish_classes() -> None:
    """For each word on standard input, prints its analyses as `word, class, base form`."""
    import libvoikko

    voikko = libvoikko.Voikko("fi")
    for word in sys.stdin.read().split():
        for kind, base in sorted({(a.get("CLASS", ""), a["BASEFORM"]) for a in voikko.analyze(word)}):
            print(word, kind, base, sep="\t")


def print_regions(language: str) -> None:
    """Prints the countries of ISO 3166 and their subdivisions, as the language calls them."""
    for part in ("3166-1", "3166-2", "3166-3"):
        names = gettext.translation(f"iso_{part}", languages=[language], fallback=True)
        rows = json.loads(Path(f"/usr/share/iso-codes/json/iso_{part}.json").read_text())[part]
        for row in rows:
            for field in ("name", "common_name", "official_name"):
                if field in row:
                    print(names.gettext(row[field]))


if __name__ == "__main__":
    if sys.argv[1] == "finnish":
        print_finnish_classes()
    else:
        print_regions(sys.argv[2])
