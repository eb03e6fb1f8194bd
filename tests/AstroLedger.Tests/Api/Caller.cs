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
        foreach (var cookie in response.Headers.TryGetValues("Set-Cookie", out var set) ? set : [])
        {
            Cookies.SetCookies(client.BaseAddress, cookie);
        }

        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response.Headers.Location?.OriginalString);
    }

    public async Task<string> AntiforgeryTokenAsync() =>
        Regex.Match((await GetAsync("/sign-in")).Text, "name=\"__RequestVerificationToken\" value=\"([^\"]+)\"").Groups[1].Value;

    public async Task<Answer> SubmitAsync(string path, params (string Name, string Value)[] fields) => await SendAsync(
        "POST",
        path,
        new FormUrlEncodedContent(fields.Append(("__RequestVerificationToken", await AntiforgeryTokenAsync())).ToDictionary()));

    public Task<Answer> SignInAsync(string name, string password, string next = "/") =>
        SubmitAsync($"/sign-in?next={Uri.EscapeDataString(next)}", ("name", name), ("password", password));
}
