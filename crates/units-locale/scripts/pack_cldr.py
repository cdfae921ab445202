#!/usr/bin/env python3
"""Packs Unicode CLDR's unit data, from its npm packages, into ../data. Needs `npm`.

data/languages/LANGUAGE.deflate is a raw deflate stream of lines, with tabs between fields:

    @de-Latn-CH  de-Latn                 a locale, always with its script, and its parent
    meter  l  one={0} Meter  other=...   an entry: its key, its width (l, s or n) and its fields

A locale has only the entries that differ from its parent's. A file needs no other but `und`, the root.
A field is left out where the crate's fallback finds the same text: from a case to the plain form, and
from a plural form to `other`.

The two .tsv files name their columns in their first line.
"""

import json
import math
import re
import subprocess
import tarfile
import tempfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

VERSION = "48.2.0"
PACKAGES = ["cldr-core", "cldr-units-full", "cldr-misc-full", "cldr-numbers-full"]
CRATE = Path(__file__).resolve().parent.parent
ROOT = "und"
LISTS = {"long": "unit", "short": "unit-short", "narrow": "unit-narrow"}
SYSTEMS = {"metric": {"metric", "metric_adjacent"}, "ussystem": {"ussystem"}, "uksystem": {"uksystem"}}

# The JSON packages lose two facts of CLDR's supplemental/units.xml, which are kept here.
# First, the order of the quantities, which is the order of the factors in a product.
QUANTITIES = """
    luminous-intensity illuminance luminous-flux mass pressure magnetic-induction force power voltage
    electric-resistance energy magnetic-flux electric-inductance volume area ionizing-radiation length speed
    acceleration pressure-per-length electric-capacitance electric-conductance duration electric-charge
    year-duration night-duration electric-current temperature solid-angle angle frequency substance-amount
    concentration-mass catalytic-activity radioactivity portion digital graphics typewidth
"""
# Second, the skeletons: a short road is rounded to these steps, by its threshold.
ROAD_UNITS = {"meter", "yard", "foot"}
ROAD_STEPS = {300: 50, 100: 50, 10: 10, 1: 1}

Fields = dict[str, str]
Entries = dict[tuple[str, str], Fields]


class Cldr:
    """The unpacked packages."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for package in PACKAGES:
            command = ["npm", "pack", "--silent", f"{package}@{VERSION}"]
            subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
            with tarfile.open(folder / f"{package}-{VERSION}.tgz") as archive:
                archive.extractall(folder / package, filter="data")

    def path(self, package: str, name: str) -> Path:
        return self.folder / package / "package" / name

    def read(self, package: str, name: str) -> Any:
        return json.loads(self.path(package, f"{name}.json").read_bytes())

    def supplemental(self, name: str) -> Any:
        return self.read("cldr-core", f"supplemental/{name}")["supplemental"]

    def main(self, package: str, locale: str, name: str) -> Any:
        return self.read(package, f"main/{locale}/{name}")["main"][locale][name]


def field_name(name: str) -> str:
    """`dative-count-one` is `dative-one`, and a power's form is `GENDER-CASE-PLURAL`."""
    power = re.fullmatch(r"compoundUnitPattern1(?:-gender-(\w+))?-count-(\w+)(?:-case-(\w+))?", name)
    if power:
        return "-".join(part for part in power.group(1, 3, 2) if part)
    names = {"displayName": "name", "perUnitPattern": "per", "gender": "gender"}
    if "-count-" in name:
        return name.replace("count-", "").removeprefix("unitPattern-")
    return names.get(name, "other")


def pruned(fields: Fields, genders: set[str]) -> Fields:
    """The fields without those that fallback supplies."""
    kept = {}
    for name, text in fields.items():
        *grammar, plural = name.split("-")
        if name in ("name", "per", "gender", "other") or (grammar and grammar[0] in genders):
            is_implied = False
        elif grammar:
            is_implied = text == fields.get(plural, fields["other"])
        else:
            is_implied = text == fields["other"]
        if not is_implied:
            kept[name] = text
    return kept


def number_entries(numbers: Any) -> Iterator[tuple[str, Fields]]:
    """What ICU4X's formatter of decimals lacks, or takes from whichever CLDR is the newest."""
    system = numbers["defaultNumberingSystem"]
    symbols = numbers[f"symbols-numberSystem-{system}"]
    systems = {"system": system, "native": numbers["otherNumberingSystems"]["native"]}
    yield "number", systems | {name: symbols[name] for name in ("decimal", "group", "nan")}
    standard = numbers[f"percentFormats-numberSystem-{system}"]["standard"].split(";")[0]
    pattern = re.sub("[#,0]+", "{0}", standard)
    signs = {"percent": symbols["percentSign"], "permille": symbols["perMille"]}
    yield "signs", {unit: pattern.replace("%", sign) for unit, sign in signs.items()}


def entries_of(cldr: Cldr, locale: str) -> Entries:
    units = cldr.main("cldr-units-full", locale, "units")
    lists = cldr.main("cldr-misc-full", locale, "listPatterns")
    genders = {unit["gender"] for unit in units["long"].values() if "gender" in unit}
    entries: Entries = {}
    for width, kind in LISTS.items():
        entries["list", width[0]] = lists[f"listPattern-type-{kind}"]
        for key, given in units[width].items():
            fields = {field_name(name): text for name, text in given.items()}
            if key != "coordinateUnit" and "other" in fields:
                # A unit's key starts with its type, as in `length-meter`.
                entries[re.sub("^[a-z]+-", "", key), width[0]] = pruned(fields, genders)
    for key, fields in number_entries(cldr.main("cldr-numbers-full", locale, "numbers")):
        entries[key, "s"] = fields
    return entries


def pack_languages(cldr: Cldr) -> None:
    coverage = cldr.read("cldr-core", "coverageLevels")["effectiveCoverageLevels"]
    likely = cldr.supplemental("likelySubtags")["likelySubtags"]
    parents = cldr.supplemental("parentLocales")["parentLocales"]["parentLocale"]
    available = {path.name for path in cldr.path("cldr-units-full", "main").iterdir()}
    modern = {locale for locale, level in coverage.items() if level == "modern"}
    languages = {locale.split("-")[0] for locale in modern}

    def name_of(locale: str) -> str:
        language, *rest = locale.split("-")
        if locale == ROOT or (rest and len(rest[0]) == 4):
            return locale
        return "-".join([language, likely[language].split("-")[1], *rest])

    def parent_of(locale: str) -> str:
        parent: str = parents.get(locale, locale.rpartition("-")[0])
        if parent.split("-")[0] != locale.split("-")[0]:
            return ROOT
        # The packages leave out a locale such as ca-ES, which is the default of its parent.
        return parent if parent in available else parent_of(parent)

    @cache
    def resolved(locale: str) -> Entries:
        # A locale such as es-JP has a parent and no data.
        return entries_of(cldr, locale) if locale in available else resolved(parents[locale])

    files: dict[str, list[str]] = defaultdict(list)
    # Other scripts of these languages come along, so that uz-Cyrl is not left with the root's symbols.
    for locale in sorted(available | parents.keys(), key=lambda locale: (locale.count("-"), locale)):
        language = locale.split("-")[0]
        if language not in languages | {ROOT} or not (locale in available or parents[locale] in available):
            continue
        # sr-Cyrl is sr.
        if locale != language and name_of(locale) == name_of(language):
            continue
        inherited = {} if locale == ROOT else resolved(parent_of(locale))
        files[language].append(f"@{name_of(locale)}\t{name_of(parent_of(locale))}")
        for key, fields in sorted(resolved(locale).items()):
            if fields != inherited.get(key):
                files[language].append(
                    "\t".join([*key, *(f"{name}={text}" for name, text in fields.items())])
                )

    folder = CRATE / "data/languages"
    folder.mkdir(parents=True, exist_ok=True)
    for language, lines in files.items():
        (folder / f"{language}.deflate").write_bytes(zlib.compress("\n".join(lines).encode(), 9, wbits=-15))


def write_table(name: str, rows: list[list[object]]) -> None:
    text = "".join("\t".join(map(str, row)) + "\n" for row in rows)
    (CRATE / "data" / name).write_text(text, encoding="utf-8", newline="\n")


def pack_simple_units(cldr: Cldr) -> None:
    data = cldr.supplemental("units")

    def size(expression: str) -> Fraction:
        """All that follows the slash is the denominator."""
        top, _, bottom = expression.replace(" ", "").partition("/")
        return product(top) / product(bottom or "1")

    def product(expression: str) -> Fraction:
        constants = data["unitConstants"]
        words = expression.split("*")
        return Fraction(
            math.prod(size(constants[w]["_value"]) if w in constants else Fraction(w) for w in words)
        )

    rows: list[list[object]] = [["unit", "rank", "size", "base"]]
    for name, unit in data["convertUnits"].items():
        rank = QUANTITIES.split().index(data["unitQuantities"][unit["_baseUnit"]]["_quantity"])
        rows.append([name, rank, float(size(unit.get("_factor", "1"))), unit["_baseUnit"]])
    write_table("simple-units.tsv", rows)


def pack_preferences(cldr: Cldr) -> None:
    data = cldr.supplemental("units")
    units, prefixes = data["convertUnits"], "|".join(data["unitPrefixes"])

    def systems_of(identifier: str) -> Iterator[set[str]]:
        """The systems of each simple unit in an identifier."""
        simple = "|".join(sorted(units, key=len, reverse=True))
        for name in re.findall(rf"\b(?:{prefixes})?({simple})\b", identifier):
            yield set(units[name]["_systems"])

    def choice(usage: str, preference: Any) -> str:
        unit, least = preference["unit"], float(preference.get("geq", 1))
        step = ROAD_STEPS[int(least)] if usage == "road" and unit in ROAD_UNITS else 0
        return f"{unit.replace('-person', '')}:{least:g}:{step}"

    rows: list[list[object]] = [["category", "usage", "regions", "systems", "unit:threshold:step"]]
    for category, usages in cldr.supplemental("unitPreferenceData")["unitPreferenceData"].items():
        for usage, regions in usages.items():
            alike = defaultdict(list)
            for region, ranked in regions.items():
                used = [systems for preference in ranked for systems in systems_of(preference["unit"])]
                systems = " ".join(name for name, fit in SYSTEMS.items() if all(fit & each for each in used))
                alike[systems, " ".join(choice(usage, preference) for preference in ranked)].append(region)
            rows += [[category, usage, " ".join(regions), *rest] for rest, regions in alike.items()]
    write_table("preferences.tsv", rows)

    groups = cldr.supplemental("territoryContainment")["territoryContainment"]
    known = {"001"} | {region for group in groups.values() for region in group["_contains"]}
    write_table("regions.txt", [[" ".join(sorted(known))]])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        cldr = Cldr(Path(folder))
        pack_languages(cldr)
        pack_simple_units(cldr)
        pack_preferences(cldr)
        (CRATE / "LICENSE-UNICODE").write_bytes(cldr.path("cldr-core", "LICENSE").read_bytes())


if __name__ == "__main__":
    main()
