namespace AstroLedger.Reduction.Tests;

/// <summary>Gross mistakes in simulated books of two or three sets, where little is left to check them.</summary>
public class FewSetsTests
{
    [Fact]
    public void Swapped_faces_do_not_make_a_sound_star_a_blunder()
    {
        var result = Books.Reduce("""
            method,position
            station,Station 4
            observer,Observer A
            latitude,35 33 34 S
            longitude,180 42 24 E
            height,508 m
            date,2005-10-17
            clock keeps,UT1
            temperature,54.14 F
            pressure,27.6578 inHg
            humidity,54 %
            vertical circle,altitude
            zenith place,0 00 19.8

            [time signals]
            clock,signal,date
            08:31:21.21,08:30:00,2005-10-17
            09:46:20.91,09:45:00,2005-10-17

            [sights]
            set,target,face,clock,vertical
            1,δ Phe,L,08:37:58.6,53°22'25.3"
            1,δ Phe,R,08:39:21.5,126°24'38.5"
            2,α Eri,R,08:43:09.4,51°56'40.9"
            2,α Eri,L,08:44:45.1,127°51'22.1"
            3,ν Oct,L,08:48:26.4,47°50'26.0"
            3,ν Oct,R,08:50:02.4,132°11'40.6"
            """);

        Assert.Contains(result.Alarms(), finding => finding.Lines.SequenceEqual([24, 25]));
        Assert.DoesNotContain(result.Alarms(), finding => finding.Code == "far-from-guess");
        Assert.DoesNotContain(result.Alarms(), finding => finding.Lines.Contains(22));
    }

    [Fact]
    public void Two_sets_overrule_a_third_that_is_half_a_turn_out()
    {
        var result = Books.Reduce("""
            method,azimuth by hour angle
            station,Station 4
            observer,Observer A
            mark,Cairn
            latitude,-28.1470778
            longitude,14.8928542
            height,590 m
            date,1978-09-09
            clock keeps,UTC+1
            temperature,14.7 C
            pressure,949.7 hPa
            humidity,87 %

            [time signals]
            clock,signal
            14:31:16.41,14:30:00
            15:46:16.28,15:45:00

            [sights]
            set,target,limb,face,clock,horizontal,temperature
            1,Cairn,,L,,51.46334 gon,
            1,Sun,left,L,14:43:54.0,341.72820 gon,
            1,Sun,right,L,14:47:02.9,,
            2,Cairn,,L,,10.43022 gon,
            2,Sun,left,L,14:54:25.3,298.27444 gon,
            2,Sun,right,L,14:57:40.5,,
            3,Cairn,,L,,370.82410 gon,
            3,Sun,left,L,15:04:40.2,56.45325 gon,13.7 C
            3,Sun,right,L,15:08:01.2,,
            """);

        Assert.Contains(28, result.Finding("blunder").Lines);
        Assert.DoesNotContain(result.Alarms(), finding => finding.Code == "set-spread");
    }

    [Fact]
    public void One_set_does_not_overrule_one_other()
    {
        var result = Books.Reduce("""
            method,elongation
            station,Station 4
            observer,Observer A
            mark,Beacon
            mark,Mast
            latitude,24 35 19 N
            longitude,4h38m41.485s W
            height,207 m
            date,1964-02-08
            clock keeps,UTC
            temperature,14.7 C
            pressure,998.8 hPa
            humidity,32 %

            [time signals]
            clock,signal,date
            23:45:30.35,23:45:00,1964-02-07
            04:45:30.57,04:45:00,1964-02-08
            23:45:31.57,23:45:00,1964-02-08
            04:30:31.80,04:30:00,1964-02-09
            23:15:32.70,23:15:00,1964-02-09
            04:30:32.95,04:30:00,1964-02-10
            23:00:33.87,23:00:00,1964-02-10
            03:15:34.09,03:15:00,1964-02-11

            [sights]
            set,target,face,clock,horizontal,date,temperature
            1,Beacon,L,,332.77294,,
            1,Mast,L,,343.66069,,
            1,rho Cas,L,00:14:01.5,307.21777,,
            1,rho Cas,R,00:15:50.3,127.21723,,
            1,upsilon UMa,L,00:21:01.8,17.91916,,
            1,upsilon UMa,R,00:23:16.2,197.91803,,
            2,Beacon,L,,325.33583,,
            2,Mast,L,,336.22269,,
            2,Caph,R,00:32:46.9,301.67581,,
            2,Caph,L,00:35:06.5,121.67423,,
            2,HIP 56211,R,01:38:04.9,358.84333,,
            2,HIP 56211,L,01:39:56.1,178.84203,,
            """);

        Assert.DoesNotContain(result.Alarms(), finding => finding.Code == "blunder");
        Assert.Contains(result.Alarms(), finding => finding.Code == "doubted-sight");
        Assert.Equal(["1", "2"], result.Sets.Select(set => set.Set).Distinct());
        Assert.Contains(result.Alarms(), finding => finding.Code == "set-spread");
    }

    [Fact]
    public void A_knocked_circle_does_not_cost_the_result()
    {
        var result = Books.Reduce("""
            method,elongation
            station,Station 4
            observer,Observer A
            mark,Beacon
            mark,Mast
            latitude,24 35 19 N
            longitude,4h38m41.485s W
            height,207 m
            date,1964-02-08
            clock keeps,UTC
            temperature,14.7 C
            pressure,998.8 hPa
            humidity,32 %

            [time signals]
            clock,signal,date
            23:45:30.35,23:45:00,1964-02-07
            04:45:30.57,04:45:00,1964-02-08
            23:45:31.57,23:45:00,1964-02-08
            04:30:31.80,04:30:00,1964-02-09
            23:15:32.70,23:15:00,1964-02-09
            04:30:32.95,04:30:00,1964-02-10
            23:00:33.87,23:00:00,1964-02-10
            03:15:34.09,03:15:00,1964-02-11

            [sights]
            set,target,face,clock,horizontal,date,temperature
            1,Beacon,L,,332.77294,,
            1,Mast,L,,343.66069,,
            1,rho Cas,L,00:14:01.5,307.21777,,
            1,rho Cas,R,00:15:50.3,127.22556,,
            1,upsilon UMa,L,00:21:01.8,17.92749,,
            1,upsilon UMa,R,00:23:16.2,197.92636,,
            1,Mast,R,,163.66771,,
            1,Beacon,R,,152.78071,,
            2,Beacon,L,,325.33583,,
            2,Mast,L,,336.22269,,
            2,Caph,L,00:32:46.9,301.67581,,
            2,Caph,R,00:35:06.5,121.67423,,
            2,HIP 56211,L,01:38:04.9,358.84333,,
            2,HIP 56211,R,01:39:56.1,178.84203,,
            2,Mast,R,,156.22235,,
            2,Beacon,R,,145.33445,,
            """);

        Assert.Contains(result.Alarms(), finding => finding.Lines.Contains(30));
    }
}
