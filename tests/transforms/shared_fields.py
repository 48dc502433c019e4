"""Records for the tests of shortcuts, which work something out once for fields that are alike."""

import json
import random
from copy import deepcopy

from lxml import etree

import marcxml_tools
from marcxml_tools.records.marcxml import DATAFIELD
from tests.sample_records import bare_record, field

TEXTS = ["Tides :", "1999.", "Ports, J.", "eng", "https://example.org/a", 'A & "B" <c>', "author."]


def one_field_of_each_tag(chance):
    avram = json.loads(marcxml_tools.schema("bibliographic", to="avram"))
    for tag, definition in avram["fields"].items():
        if codes := [code for code in definition.get("subfields", ()) if code != "6"]:
            ind1, ind2 = (
                chance.choice([*(definition.get(name) or {}).get("codes", " ")])[0]
                for name in ("indicator1", "indicator2")
            )
            subfields = "".join(
                f"${code}{chance.choice(TEXTS)}" for code in codes[:: chance.choice([1, 2, 9])]
            )
            yield field(f"{tag} {ind1}{ind2}{subfields}")


def records_that_share_fields(sample, seed):
    chance = random.Random(seed)
    varied = (each for _ in range(3) for each in one_field_of_each_tag(chance))
    fields = [*varied, *etree.parse(sample).iter(DATAFIELD)]
    records = []
    for number in range(12):
        status, kind = chance.choice("nd"), chance.choice(["am", "am", "as", "mm", "tm"])
        year, language = chance.choice(["2024", "uuuu"]), chance.choice(["fre", "ara"])
        each = bare_record(
            f"LDR 00000{status}{kind}#a2200000#{chance.choice('ic')}#4500",
            f"001 r{number}",
            f"008 240115s{year}####quc########a##000#0#{language}#d",
        )
        each.extend(deepcopy(one) for one in chance.choices(fields, k=len(fields) // 2))
        records.append(each)
    return records
