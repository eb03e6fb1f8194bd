#!/usr/bin/env python3
"""Makes the two fonts of the computation sheet from those of Inter 3.19. It needs fontTools.

Usage: make-fonts.py FOLDER, where FOLDER holds the original Inter-Regular.ttf and Inter-SemiBold.ttf.

Figures must stand under each other, and PDFsharp applies no OpenType features. So the digits are mapped to Inter's
tabular glyphs, and the features and the glyphs that only they can reach are dropped.
"""
import sys
import unicodedata
from pathlib import Path

from fontTools import subset, ttLib

TABULAR_ZERO = 0xE071

for name in ["Inter-Regular.ttf", "Inter-SemiBold.ttf"]:
    font = ttLib.TTFont(Path(sys.argv[1], name), recalcTimestamp=False)
    for table in font["cmap"].tables:
        for digit in range(10):
            table.cmap[ord("0") + digit] = table.cmap[TABULAR_ZERO + digit]

    options = subset.Options(layout_features=[], name_IDs=["*"], notdef_outline=True)
    options.drop_tables += ["GDEF", "GPOS", "GSUB"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[code for code in font.getBestCmap() if unicodedata.category(chr(code)) != "Co"])
    subsetter.subset(font)
    font.save(Path(__file__).with_name(name))
