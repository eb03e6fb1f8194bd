using System.Security.Claims;
using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Sky;

namespace AstroLedger.Tests.Api;

[Trait("Needs", "nothing")]
public sealed class ProviderSettingsTests
{
    private const string Issuer = "https://login.example.org";

    [Theory]
    [InlineData("ISSUER", "http://login.example.org", "OIDC_ISSUER: The issuer is an address like")]
    [InlineData("ISSUER", " ", "CLIENT_ID needs ASTROLEDGER_OIDC_ISSUER")]
    [InlineData("CLIENT_ID", "", "ISSUER needs ASTROLEDGER_OIDC_CLIENT_ID")]
    [InlineData("ROLES", "reader=staff;chiefs=supervisor", "'chiefs=supervisor' is not like supervisor=VALUE")]
    [InlineData("ROLES", "supervisor=chiefs,observer=field", "lacks a semicolon")]
    [InlineData("ROLES", "supervisor=chiefs reader=staff", "lacks a semicolon")]
    [InlineData("TRUST_DAYS", "0", "from 1 to 365")]
    public void A_slip_in_the_settings_is_named(string name, string value, string cause) =>
        Assert.Contains(cause, Assert.Throws<RefusalException>(() => Read(name, value)).Message);

    [Fact]
    public void A_group_may_be_a_distinguished_name_and_an_unverified_address_is_not_taken()
    {
        var person = Person(
            $"{Issuer}/", ("roles", "cn=field,o=survey"), ("email", "a@b"), ("email_verified", "False"));

        var command = Read("ROLES", "observer=cn=field,o=survey").Interpret(person);

        Assert.Equal(new FollowProvider(new(Issuer, "7"), Role.Observer, "7", TimeSpan.FromDays(7)), command);
    }

    [Theory]
    [InlineData("groups", "There is no claim 'roles', only 'sub', 'groups'.")]
    [InlineData("roles", "The claim 'roles' holds 'Chiefs', and a role needs one of 'chiefs'.")]
    public void The_lack_of_a_role_is_explained(string claim, string expected) =>
        Assert.Equal(expected, Read("ROLES", "supervisor=chiefs").DescribeRoles(Person(Issuer, (claim, "Chiefs"))));

    [Fact]
    public void A_person_of_another_issuer_is_refused() => Assert.Throws<RefusalException>(
        () => Read("ROLES", "").Interpret(Person("https://other.example.org", ("roles", "reader"))));

    private static ClaimsPrincipal Person(string issuer, params (string Type, string Value)[] claims)
    {
        var given = claims.Select(claim => new Claim(claim.Type, claim.Value));
        return new(new ClaimsIdentity([new Claim("sub", "7", valueType: null, issuer), .. given]));
    }

    private static ProviderSettings Read(string name, string value)
    {
        var settings = new Dictionary<string, string> { ["ISSUER"] = Issuer, ["CLIENT_ID"] = "ledger", [name] = value };
        return ProviderSettings.Read(variable => settings.GetValueOrDefault(variable["ASTROLEDGER_OIDC_".Length..]));
    }
}
