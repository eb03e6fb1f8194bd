using System.Buffers.Binary;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Tests;

/// <remarks>The station has no observed longitude. At its latitude of 49°14′27″, tan φ is 1.1602.</remarks>
public sealed class GeoidApprovalTests : ProgrammeTest
{
    [Fact]
    public async Task An_approval_follows_the_geodetic_azimuth_that_a_geoid_gives()
    {
        await AddGeoidAsync("gentle", etaArcsec: 1);
        await AddGeoidAsync("steep", etaArcsec: 2);
        await ObserveBothNightsAsync();
        await SendAsync(At("98 11 05 E"));
        await AdoptAsync("gentle");
        await ApproveAsync();

        var handedOn = Assert.Single(Assert.Single(await RegisterResults.LoadAsync(Db)).Values);
        Assert.Equal(-1.160, (handedOn.GeodeticDegrees.Value - handedOn.Degrees) * 3600, 0.002);
        var withModelArcsec = double.Hypot(handedOn.TotalSigmaArcsec, 2 * 1.1602);
        Assert.Equal(withModelArcsec, handedOn.GeodeticTotalSigmaArcsec.Value, 0.05);

        // The model's η does not rest on the coordinates, so these do not move the azimuth by 1″ sin φ.
        await ReviewAsync(At("98 11 06 E"), by: "Surveyor C");
        Assert.Equal(ProgrammeState.Approved, await StateAsync());

        // Polaris is reduced at the model's position, which moves the astronomic azimuth by some hundredths.
        var trial = await Trial.RunAsync(Store, "steep", toleranceArcsec: null, cancel: Cancel);
        var astronomic = Assert.Single(trial.Shifts);
        var geodetic = Assert.Single(trial.DerivedShifts);
        Assert.False(astronomic.BeyondTolerance);
        Assert.Equal(("geodetic azimuth of Beacon", 1), (geodetic.Label(), trial.BeyondTolerance));
        Assert.Equal(-1.160, geodetic.Arcsec.Value - astronomic.Arcsec.Value, 0.002);
        Assert.Contains("moved the geodetic azimuth of Beacon by -1.", Assert.Single(trial.Approvals).Because);

        await AdoptAsync("steep");
        var programme = await ShowAsync();
        Assert.Equal(ProgrammeState.Stale, programme.State);
        Assert.StartsWith(trial.Approvals[0].Because, programme.Because);
        Assert.Contains("constants steep adopted", programme.Because);
    }

    private static SetCoordinates At(string longitude) =>
        new(Laplace, "GNSS") { Latitude = "49 14 27 N", Longitude = longitude, Datum = "WGS 84" };

    /// <summary>A GTX grid of 5 by 5 degrees that falls evenly to the east.</summary>
    private static byte[] Tilted(double etaArcsec)
    {
        const int Nodes = 6;
        const int HeaderBytes = 40;
        const double MetresPerDegreeEast = 72_818;
        var file = new byte[HeaderBytes + Nodes * Nodes * sizeof(float)];
        double[] cornerAndSteps = [47, 96, 1, 1];
        foreach (var (index, degrees) in cornerAndSteps.Index())
        {
            BinaryPrimitives.WriteDoubleBigEndian(file.AsSpan(index * sizeof(double)), degrees);
        }

        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(32), Nodes);
        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(36), Nodes);
        for (var node = 0; node < Nodes * Nodes; node++)
        {
            var metres = -(node % Nodes) * MetresPerDegreeEast * double.DegreesToRadians(etaArcsec / 3600);
            BinaryPrimitives.WriteSingleBigEndian(file.AsSpan(HeaderBytes + node * sizeof(float)), (float)metres);
        }

        return file;
    }

    private async Task AddGeoidAsync(string name, double etaArcsec) =>
        await SendAsync(new AddConstants(name, BuiltInConstants.DefaultAlias)
        {
            Files = [new ConstantsFile(FileKind.Geoids.Name, $"{name}.gtx", Tilted(etaArcsec))],
            Choices = new Dictionary<string, string> { ["geoid-sigma"] = "2" },
        });
}
