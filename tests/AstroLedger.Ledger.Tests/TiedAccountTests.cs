using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;

namespace AstroLedger.Ledger.Tests;

public sealed class TiedAccountTests : LedgerTest
{
    private const string Issuer = "https://login.example.org";
    private const string Password = "a long enough password";

    private static readonly ProviderIdentity Chief = new(Issuer, "248289761001");

    private Authenticator Authenticator => new(Store, Clock);

    [Fact]
    public async Task The_password_and_tokens_of_somebody_who_never_comes_back_through_the_provider_lapse()
    {
        await SendAsync(new AddAccount("chief", Role.Supervisor, new NewPassword(Password)));
        var token = (await IssuedToken.NewAsync(Dispatcher, "chief", null, Author, Cancel)).Token;
        await SendAsync(new TieAccount("chief", $"{Issuer}/", Chief.Subject));
        await FollowAsync(Chief, Role.Observer, "renamed");
        var cookie = await Authenticator.SignInByProviderAsync(Chief);
        Assert.Contains("Change it there", await RefusalOfAsync(new ChangeAccount("chief", Role.Administrator)));

        Clock.Advance(TimeSpan.FromHours(12));
        Assert.Null(await Authenticator.RecogniseAsync(cookie, CredentialKind.SignIn));
        Assert.Equal(Role.Observer, (await Authenticator.RecogniseAsync(token, CredentialKind.Token)).Role);
        var byPassword = await Authenticator.SignInAsync("chief", Password);
        Assert.NotNull(await Authenticator.RecogniseAsync(byPassword, CredentialKind.SignIn));

        Clock.Advance(TimeSpan.FromDays(6.5));
        Assert.Null(await Authenticator.RecogniseAsync(token, CredentialKind.Token));
        Assert.Null(await Authenticator.RecogniseAsync(byPassword, CredentialKind.SignIn));
        await Assert.ThrowsAsync<ForbiddenException>(() => Authenticator.SignInAsync("chief", Password));

        await FollowAsync(Chief, Role.Observer, "chief");
        Assert.NotNull(await Authenticator.RecogniseAsync(token, CredentialKind.Token));

        await FollowAsync(Chief, role: null, "chief");
        Assert.Null(await Authenticator.SignInAsync("chief", Password));
        await SendAsync(new UntieAccount("chief"));
        Assert.Null(await Authenticator.RecogniseAsync(token, CredentialKind.Token));
    }

    [Fact]
    public async Task A_subject_counts_only_at_its_issuer_and_stays_one_person_when_it_moves_to_another_account()
    {
        await FollowAsync(Chief, Role.Supervisor, "first");
        await SendAsync(new AddAccount("second", Role.Supervisor, null));
        var elsewhere = Chief with { Issuer = "https://other.example.org" };
        await Assert.ThrowsAsync<ConflictException>(() => FollowAsync(elsewhere, Role.Reader, "first"));
        await Assert.ThrowsAsync<ConflictException>(() => FollowAsync(elsewhere, Role.Reader, "AstroLedger"));
        Assert.Contains("Untie it first", await RefusalOfAsync(new TieAccount("second", Issuer, Chief.Subject)));

        await SendAsync(new CreateProgramme("line", Pillar, "first-order-azimuth"));
        var book = Campaign("azimuth-polaris-night-1").Replace(Laplace, Pillar).Replace(Author, "first");
        await ImportAsync(book, new() { Programme = "line" });
        Assert.Null(await Reviewer.DescribePartAsync(Db, "second", "line"));
        await SendAsync(new UntieAccount("first"));
        await SendAsync(new TieAccount("second", Issuer, Chief.Subject));
        Assert.Equal("observed as 'first'", await Reviewer.DescribePartAsync(Db, "second", "line"));
    }

    [Fact]
    public async Task Somebody_who_is_renamed_at_the_provider_cannot_approve_what_they_observe_under_the_new_name()
    {
        await FollowAsync(Chief, Role.Observer, "chief", "Observer Y");
        await FollowAsync(Chief, Role.Supervisor, "renamed", "Observer Z");
        await FollowAsync(Chief, Role.Supervisor, "renamed", "Observer Z");

        await SendAsync(new CreateProgramme("line", Pillar, "first-order-azimuth"));
        var book = Campaign("azimuth-polaris-night-1").Replace(Laplace, Pillar).Replace(Author, "Observer Z");
        await ImportAsync(book, new() { Programme = "line" });
        Assert.Equal("observed as 'Observer Z'", await Reviewer.DescribePartAsync(Db, "chief", "line"));
        var account = await AccountView.LoadAsync(Db, "chief");
        Assert.Equal(["Observer Y", "Observer Z"], account.Observers);
        Assert.Equal(Role.Supervisor, account.Role);
    }

    [Fact]
    public async Task A_newcomer_whose_name_is_taken_or_unusable_is_told_their_subject()
    {
        await SendAsync(new AddAccount("chief", Role.Supervisor, null, ["Observer Z"]));
        var namesake = new FollowProvider(Chief, Role.Reader, "oz", Vouching.UsualTerm) { FullName = "Z, Observer" };
        Assert.Contains("The name 'Z, Observer' is in use here already", await RefusalOfAsync(namesake));
        Assert.Contains($"subject {Chief.Subject}", await RefusalOfAsync(namesake with { UserName = ".." }));

        await SendAsync(new TieAccount("chief", Issuer, "another"));
        await SendAsync(namesake);
        Assert.Equal(Chief, (await AccountView.LoadAsync(Db, "oz")).Identity);
    }

    private Task FollowAsync(ProviderIdentity identity, Role? role, string name, string fullName = null) =>
        SendAsync(new FollowProvider(identity, role, name, Vouching.UsualTerm) { FullName = fullName });
}
