using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Updates;

/// <summary>What an update is to do.</summary>
public sealed record UpdateOrders(IersSource Source)
{
    /// <summary>If set, the new set is adopted where its trial moves no value by more, and raises no doubt.</summary>
    public double? AdoptWithinArcsec
    {
        get;
        init => field = value is null ? null : Trial.RequireTolerance(value);
    }
}

/// <summary>Makes a dated set from the adopted one and the IERS's latest files, and tries it.</summary>
/// <remarks>Nothing is recorded until every file has passed. An update that was cut short can be run again.</remarks>
public sealed class OrientationUpdater(CommandDispatcher dispatcher, TimeProvider time)
{
    private const string NoC01 = "The source has no C01, so the pole before 1962 stays as it is.";

    private const string AheadNote =
        "That day has not come, so either the files pass predictions off as measured, or this machine's clock is slow.";

    /// <param name="progress">Is told how many of how many stations have been tried, on any thread.</param>
    public async Task<OrientationUpdate> RunAsync(
        UpdateOrders orders, Request request, Action<int, int>? progress, CancellationToken cancel)
    {
        var delivery = await IersDelivery.FetchAsync(orders.Source, cancel);
        await using var db = dispatcher.Store.QuerySession();
        var ledger = await LedgerConstants.LoadAsync(db);
        var files = delivery.Beyond(await ledger.ReadyAsync(db));
        string[] notes = delivery.C01 is null ? [NoC01] : [];
        request.AddOutcome(CommandOutcome.Unchanged);
        if (files.Count == 0)
        {
            return new(ledger.Adopted, await ledger.LastMeasuredAsync(db, ledger.Adopted)) { Notes = notes };
        }

        var earlier = FindSet(ledger, files);
        var name = earlier ?? await AddSetAsync(ledger, files, request, cancel);
        var trial = await Trial.RunAsync(dispatcher.Store, name, orders.AdoptWithinArcsec, progress, cancel);
        var measuredTo = await (await LedgerConstants.LoadAsync(db)).LastMeasuredAsync(db, name);
        var isAhead = measuredTo > DateOnly.FromDateTime(time.GetUtcNow().UtcDateTime);
        var update = new OrientationUpdate(name, measuredTo)
        {
            IsNew = earlier is null,
            Trial = trial,
            Notes = isAhead ? [AheadNote, .. notes] : notes,
        };
        if (orders.AdoptWithinArcsec is not { } toleranceArcsec)
        {
            return update;
        }

        if (isAhead)
        {
            return update with { HeldBack = "it claims to be measured to a day that has not come" };
        }

        if ((FindOverruling(ledger, trial) ?? OrientationUpdate.FindObjection(trial)) is { } objection)
        {
            return update with { HeldBack = objection };
        }

        var reason = $"Earth orientation measured to {update.MeasuredTo:yyyy-MM-dd}, within {toleranceArcsec}″";
        var adopt = new AdoptConstants(name, reason) { ExpectedVersion = trial.Version };
        return update with { Adoption = await dispatcher.AdoptAsync(db, adopt, request, wait: true, cancel) };
    }

    /// <summary>The set that an earlier update has made from the same base and the same rows.</summary>
    private static string? FindSet(LedgerConstants ledger, List<ConstantsFile> files)
    {
        var hashes = files.ConvertAll(file => Blobs.HashOf(file.Content));
        var same = ledger.Added.LastOrDefault(
            added => added.Base == ledger.Adopted
                && added.IsUpdate()
                && added.Files.Select(file => file.Sha256).SequenceEqual(hashes));
        return same?.Set.Name;
    }

    /// <summary>The decision of a person that an adoption would undo, if there is one.</summary>
    private static string? FindOverruling(LedgerConstants ledger, Trial trial)
    {
        if (trial.From.Name != ledger.Adopted)
        {
            return $"{trial.From.Name} has been adopted since it was made";
        }

        return ledger.LastAdoption.Was == trial.To.Name ? $"{ledger.LastAdoption.Author} has gone back from it" : null;
    }

    private async Task<string> AddSetAsync(
        LedgerConstants ledger, List<ConstantsFile> files, Request request, CancellationToken cancel)
    {
        var dated = $"iers-{time.GetUtcNow():yyyy-MM-dd}";
        var name = Enumerable.InfiniteSequence(2, 1).Select(number => $"{dated}-{number}").Prepend(dated)
            .First(candidate => ledger.Find(candidate) is null);
        var add = new AddConstants(name, ledger.Adopted)
        {
            Description = $"{ledger.Adopted} with fresh Earth orientation from the IERS",
            Files = files,
            DropsCoveredSeries = true,
        };
        await dispatcher.SendAsync(add, request, cancel);
        return name;
    }
}
