using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace AstroLedger.Api;

/// <summary>Keeps one caller from taking a whole node. It comes before anything that costs a query.</summary>
internal static class RequestRate
{
    /// <summary>A second, from one address.</summary>
    public const int Usual = 500;

    private const int BurstSeconds = 10;
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    public static IServiceCollection AddRequestRate(this IServiceCollection services, int perSecond) =>
        services.Configure<RateLimiterOptions>(limits =>
        {
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http => RateLimitPartition.GetTokenBucketLimiter(
                $"{http.Connection.RemoteIpAddress}",
                _ => new() { TokenLimit = BurstSeconds * perSecond, TokensPerPeriod = perSecond, ReplenishmentPeriod = Second }));
            limits.OnRejected = (refused, _) => new(RefuseAsync(refused));
        });

    private static Task RefuseAsync(OnRejectedContext refused)
    {
        var seconds = refused.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait) ? Math.Ceiling(wait.TotalSeconds) : 1;
        refused.HttpContext.Response.Headers.RetryAfter = $"{seconds}";
        return Problems.WriteAsync(
            refused.HttpContext, StatusCodes.Status429TooManyRequests, $"Too many requests from this address. Try again in {seconds} s.");
    }
}
