using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Sky;

namespace AstroLedger.Web;

/// <summary>Sends commands to the ledger on behalf of the caller of an HTTP request.</summary>
internal static class LedgerRequests
{
    public const string IdempotencyKeyHeader = "Idempotency-Key";
    public const string OutcomeHeader = "AstroLedger-Outcome";

    /// <summary>The middleware that tells the caller, in a header, whether anything was recorded.</summary>
    public static Task ReportOutcomeAsync(HttpContext http, RequestDelegate next)
    {
        http.Response.OnStarting(() =>
        {
            if (http.Outcome is { } outcome)
            {
                http.Response.Headers[OutcomeHeader] = outcome.Word();
            }

            return Task.CompletedTask;
        });
        return next(http);
    }

    extension(HttpContext http)
    {
        /// <summary>The name of the caller's account, under which things are recorded.</summary>
        public string Author => http.User.Identity!.Name!;

        public string? IdempotencyKey =>
            http.Request.Headers.TryGetValue(IdempotencyKeyHeader, out var key) ? key.ToString() : null;

        public CommandDispatcher Dispatcher => http.RequestServices.GetRequiredService<CommandDispatcher>();

        public CheckpointSigner CheckpointSigner => http.RequestServices.GetRequiredService<CheckpointSigner>();

        public FailedMessages FailedMessages => http.RequestServices.GetRequiredService<FailedMessages>();

        /// <summary>What the commands that were sent for this HTTP request have done, or null if none was.</summary>
        public CommandOutcome? Outcome => http.Features.Get<Request>()?.Outcome;

        public Request ToLedgerRequest() => http.ToLedgerRequest(http.IdempotencyKey);

        /// <summary>
        /// All commands of one HTTP request share one request to the ledger, and so have one outcome.
        /// </summary>
        private Request ToLedgerRequest(string? idempotencyKey)
        {
            if (http.Features.Get<Request>() is not { } request || request.IdempotencyKey != idempotencyKey)
            {
                request = new Request(http.Author, idempotencyKey);
                http.Features.Set(request);
            }

            return request;
        }

        public Task<Receipt?> SendAsync(object command) => http.SendAsync(command, http.IdempotencyKey);

        public Task<Receipt?> SendAsync(object command, string? idempotencyKey) =>
            http.Dispatcher.SendAsync(command, http.ToLedgerRequest(idempotencyKey), http.RequestAborted);

        /// <summary>Opens a session, and returns its id.</summary>
        public async Task<Guid> OpenSessionAsync(OpenSession command, string? idempotencyKey)
        {
            // The new session's id is on the receipt, and only a request with a key gets a receipt.
            var receipt = await http.SendAsync(command, idempotencyKey ?? $"{Guid.NewGuid()}");
            return receipt!.First.Stream;
        }

        public Task<IssuedToken> IssueTokenAsync(string account, string? label) =>
            IssuedToken.NewAsync(http.Dispatcher, account, label, http.Author, http.RequestAborted);

        /// <remarks>The answer holds a secret that is kept for no repeat, so an idempotency key is not used.</remarks>
        public Task<NewWebhook> AddWebhookAsync(string name, string url) => NewWebhook.AddAsync(
            http.Dispatcher, name, url, http.ToLedgerRequest(idempotencyKey: null), http.RequestAborted);

        public Task<RetryOutcome> RetryMessageAsync(Guid id) =>
            http.FailedMessages.RetryAsync(id, http.ToLedgerRequest(), http.RequestAborted);
    }
}
