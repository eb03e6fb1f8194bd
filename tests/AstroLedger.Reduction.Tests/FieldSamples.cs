namespace AstroLedger.Reduction.Tests;

/// <summary>Two values of every key and column, for <see cref="InputSweepTests"/>.</summary>
internal static class FieldSamples
{
    /// <summary>A field, its two values, and the other fields that it is never booked without.</summary>
    /// <remarks>A plus sign stands for the book's own value, and then for a second of arc more.</remarks>
    private const string Text = """
        latitude|+|+
        longitude|+|+
        height|20 m|90 m
        position sigma|2"|9"
        mark|Spire|Tower
        mark distance|900 m|1800 m
        approximate azimuth|10|100
        mark offset|0.1 m|0.2 m|mark offset angle=40|mark distance=900 m
        mark offset angle|40|70|mark offset=0.1 m|mark distance=900 m
        station offset|1 m|2 m|station offset azimuth=40|mark distance=900 m
        station offset angle|40|70|station offset=1 m|mark distance=900 m
        station offset azimuth|40|70|station offset=1 m|mark distance=900 m
        geodetic latitude|10 N|11 N
        geodetic longitude|10 E|11 E
        datum|WGS 84|ED50|geodetic latitude=10 N|geodetic longitude=10 E
        model|One|Two
        model xi|1"|2"|geodetic latitude=10 N|geodetic longitude=10 E
        model eta|1"|2"
        model sigma|1"|2"|model eta=3"|geodetic latitude=10 N|geodetic longitude=10 E
        model datum|WGS 84|ED50
        grid|UTM 20N|UTM 21N
        ellipsoid|Bessel|Airy
        date|2012-01-29|2012-01-30
        calendar|gregorian|julian
        day starts|midnight|noon
        clock keeps|UTC|UTC+1
        clock correction|+0.1s|+0.3s
        clock rate|+0.1s/h|+0.3s/h
        clock sigma|2s|5s
        ut1-utc|+0.1s|+0.3s
        signals keep|GPS|TAI
        signal delay|0.1s|0.2s
        stopwatch start|10:00:00|10:00:01
        ship time|03:00 UTC|21:00 UTC
        limb|upper left|lower right
        face|L|R
        clock|10:00:00|10:00:01
        stopwatch|10s|11s|stopwatch start=10:00:00
        vertical circle|zenith|altitude
        zenith place|2"|4"
        collimation|2"|4"
        level value|1"|2"|level left=12|level right=11
        level zero|centre|end|level value=1"|level left=12|level right=11
        micrometer value|10"|20"|micrometer centre=10|micrometer=10.1
        micrometer centre|10|10.2|micrometer value=10"|micrometer=10.1
        horizontal|80|80 00 01
        vertical|80|80 00 01
        tilt|1"|2"
        level left|12|13|level value=1"|level right=11
        level right|12|13|level value=1"|level left=11
        reversed left|12|13|level value=1"|level left=11|level right=11|reversed right=11
        reversed right|12|13|level value=1"|level left=11|level right=11|reversed left=11
        micrometer|10.1|10.2|micrometer value=10"|micrometer centre=10
        left|80|80 00 02|right=280
        right|280|280 00 02|left=80
        horizon|sea|bubble
        index correction|0.1'|0.2'
        index on arc|0 31.5|0 31.7|index off arc=-0 31.6
        index off arc|-0 31.5|-0 31.7|index on arc=0 31.6
        instrument correction|0.1'|0.2'
        certificate|0: 0'; 120: +0.2'|0: 0'; 120: +0.4'
        certificate date|1890-01-01|2090-01-01
        eye height|3 m|4 m
        dip|3'|3.2'
        shore distance|1 nmi|2 nmi
        altitude|30|30 00.1
        event|rising|setting
        bearing|80|80.1
        wire|3|2
        transit|upper|lower
        off meridian|fixed|turned
        level north|12|13|level value=1"|level south=11
        level south|12|13|level value=1"|level north=11
        contact correction|0.01s|0.02s
        clamp|west|east
        tilt west|1"|2"
        level west|12|13|level value=1"|level east=11
        level east|12|13|level value=1"|level west=11
        level front|12|13|level value=1"|level back=11
        level back|12|13|level value=1"|level front=11
        direction sigma|20"|200"
        altitude sigma|20"|200"
        common sigma|20"|200"
        refine|refraction|axis error
        refine|micrometer value|refraction
        course|10|20
        speed|0.1 kn|0.2 kn|course=10
        log correction|1 %|2 %
        fix time|10:00:00|10:10:00
        published latitude|10 N|11 N
        published longitude|10 E|11 E
        published azimuth|10|11
        published sigma|1"|2"
        azimuths from|north|south
        longitudes from|Greenwich|0 00 02 E
        temperature|10 C|12 C|pressure=900 hPa
        pressure|900 hPa|903 hPa
        humidity|20 %|80 %|pressure=900 hPa
        side|east|west
        side|north|south
        log|100|101
        verdict|rejected|reinstated
        signal|10:00:00|10:00:01|clock=10:00:00
        correction|+0.1s|+0.2s
        body|Sun|Moon|declination=10 N
        ut|1984-06-08|1984-06-09|declination=10 N
        ra|10|11
        sha|10|11
        gha|10|11
        gha rate|15|15.01
        declination|10 N|11 N
        declination rate|1"|9"
        semidiameter|15'|16'
        parallax|1"|9"
        published latitude sigma|1"|2"
        published longitude sigma|1"|2"
        published azimuth sigma|1"|2"
        published errors|standard|probable|published sigma=1"
        abstract of|longitude by transits|longitude by star pairs
        catalogue system|FK4|FK5
        catalogue equinox|B1950.0|B1950.1
        catalogue epoch|B1950.0|B1951.0
        time used|UT2|UTC
        pole applied|yes|no
        pole x|0.1"|0.2"|pole y=0.1"
        pole y|0.1"|0.2"|pole x=0.1"
        sea level applied|yes|no|height=900 m
        value|10|11
        weight|1|2
        star|Vega|Deneb
        ra motion|0.1s|0.2s
        declination motion|1"|2"
        ra correction|0.01s|0.02s|declination=40 S
        declination correction|0.1"|0.2"|declination=40 S
        """;

    public static IEnumerable<string[]> Lines => Text.Split('\n').Select(line => line.Split('|'));
}
