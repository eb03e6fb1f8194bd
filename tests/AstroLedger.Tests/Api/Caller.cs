using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Alba;
using AstroLedger.Testing;

namespace AstroLedger.Tests.Api;

internal sealed record Answer(int Status, string Text, string Location)
{
    public JsonNode Json => JsonNode.Parse(Text);
}

/// <summary>A program with a token, or a browser that keeps its cookies. It follows no redirect.</summary>
internal sealed record Caller(IAlbaHost Host, string Token = null)
{
    private const string AntiforgeryField = "__RequestVerificationToken";

    public CookieContainer Cookies { get; init; } = new();

    public Task<Answer> GetAsync(string path) => SendAsync("GET", path);

    public Task<Answer> PostAsync(string path, object body) => SendAsync("POST", path, JsonContent.Create(body));

    public async Task<Answer> SendAsync(string method, string path, HttpContent content = null)
    {
        using var client = Host.Server.CreateClient();
        using var request = new HttpRequestMessage(new HttpMethod(method), path) { Content = content };
        request.Headers.Authorization = Token is null ? null : new("Bearer", Token);
        request.Headers.TryAddWithoutValidation("Cookie", Cookies.GetCookieHeader(client.BaseAddress));

        using var response = await client.SendAsync(request, TestDatabases.Cancel);
        foreach (var cookie in response.Headers.TryGetValues("Set-Cookie", out var cookies) ? cookies : [])
        {
            Cookies.SetCookies(client.BaseAddress, cookie);
        }

        var text = await response.Content.ReadAsStringAsync();
        return new Answer((int)response.StatusCode, text, response.Headers.Location?.OriginalString);
    }

    public async Task<string> AntiforgeryTokenAsync()
    {
        var page = await GetAsync("/sign-in");
        return Regex.Match(page.Text, $"name=\"{AntiforgeryField}\" value=\"([^\"]+)\"").Groups[1].Value;
    }

    /// <summary>Posts a form as a browser would, with its antiforgery token.</summary>
    public async Task<Answer> SubmitAsync(string path, params (string Name, string Value)[] fields)
    {
        var form = fields.ToDictionary();
        form[AntiforgeryField] = await AntiforgeryTokenAsync();
        return await SendAsync("POST", path, new FormUrlEncodedContent(form));
    }

    public Task<Answer> SignInAsync(string name, string password, string next = "/") =>
        SubmitAsync($"/sign-in?next={Uri.EscapeDataString(next)}", ("name", name), ("password", password));
}
