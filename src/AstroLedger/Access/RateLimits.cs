using System.Threading.RateLimiting;
using AstroLedger.Web;
using Microsoft.AspNetCore.RateLimiting;

namespace AstroLedger.Access;

/// <summary>Keeps one address from taking a whole node, or from guessing passwords quickly.</summary>
internal static class RateLimits
{
    public const int DefaultRequestsPerSecond = 500;

    /// <summary>The stricter policy of the routes that sign in.</summary>
    public const string SignIn = "sign-in";

    private const int SignInsPerMinute = 60;
    private const int BurstSeconds = 10;

    public static IServiceCollection AddRateLimits(this IServiceCollection services, int requestsPerSecond)
    {
        var allRequests = new TokenBucketRateLimiterOptions
        {
            TokenLimit = BurstSeconds * requestsPerSecond,
            TokensPerPeriod = requestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        };
        var signIns = new FixedWindowRateLimiterOptions
        {
            PermitLimit = SignInsPerMinute,
            Window = TimeSpan.FromMinutes(1),
        };

        return services.AddRateLimiter(limits =>
        {
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(
                http => RateLimitPartition.GetTokenBucketLimiter(Address(http), _ => allRequests));
            limits.AddPolicy(SignIn, http => RateLimitPartition.GetFixedWindowLimiter(Address(http), _ => signIns));
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limits.OnRejected = RefuseAsync;
        });
    }

    private static string Address(HttpContext http) => $"{http.Connection.RemoteIpAddress}";

    private static async ValueTask RefuseAsync(OnRejectedContext rejection, CancellationToken _)
    {
        var knowsWait = rejection.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
        var seconds = knowsWait ? Math.Ceiling(wait.TotalSeconds) : 1;
        rejection.HttpContext.Response.Headers.RetryAfter = $"{seconds}";
        await rejection.HttpContext.WriteProblemAsync(
            StatusCodes.Status429TooManyRequests, $"Too many requests from this address. Try again in {seconds} s.");
    }
}
