"""Prints the microseconds that astropy takes for one observed place, on the night of Places.cs."""
import timeit

import astropy.units as u
import numpy as np
from astropy.coordinates import AltAz, EarthLocation, SkyCoord
from astropy.coordinates.erfa_astrom import ErfaAstromInterpolator, erfa_astrom
from astropy.time import Time
from astropy.utils import iers

iers.conf.auto_download = False

# Far more than a night has, so that the cost of a call is spread thin.
POINTINGS = 100_000
site = EarthLocation(lat=50 * u.deg, lon=30 * u.deg, height=100 * u.m)
star = np.arange(POINTINGS) % 20
stars = SkyCoord(ra=star * 18 * u.deg, dec=(61 + star) * u.deg)
times = Time("2020-03-01T16:00:00") + np.linspace(0, 28_600, POINTINGS) * u.s
frame = AltAz(obstime=times, location=site, pressure=1010 * u.hPa, temperature=10 * u.deg_C, obswl=0.574 * u.micron)
with erfa_astrom.set(ErfaAstromInterpolator(300 * u.s)):
    print(min(timeit.repeat(lambda: stars.transform_to(frame), number=1, repeat=5)) / POINTINGS * 1e6)
