using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using Microsoft.Extensions.Time.Testing;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class AccountHandlerTests : HandlerTest
{
    private static readonly Account Ann = new() { Id = Account.IdOf("Ann"), Name = "Ann", SystemUsers = ["survey"] };
    private static readonly Account Bob = new() { Id = Account.IdOf("Bob"), Name = "Bob", Role = Role.Observer };
    private static readonly IssueToken Issue = new("Bob", Credential.IdOf("abc"), "Tablet");

    [Fact]
    public void A_new_account_has_its_password_kept_apart_from_its_event()
    {
        var command = new AddAccount(" Bob ", Role.Observer, new NewPassword("correct horse"), ["B.", "b."]);

        var (events, credentials) = AddAccountHandler.Handle(command, [Ann]);

        var added = Only<AccountAdded>(events);
        Assert.Equal(("Bob", "B."), (added.Name, Assert.Single(added.Observers)));
        Assert.True(new StoredPassword(Bob.Id, credentials.PasswordHash).Matches("correct horse"));
    }

    [Fact]
    public void No_two_accounts_stand_for_one_author()
    {
        var bob = new AddAccount("Bob", Role.Reader, Password: null);

        AssertConflict("name", () => AddAccountHandler.Handle(bob with { Name = "ANN" }, [Ann]));
        AssertConflict("name", () => AddAccountHandler.Handle(bob with { Name = "survey" }, [Ann]));
        AssertConflict("systemUsers", () => AddAccountHandler.Handle(bob with { SystemUsers = ["survey"] }, [Ann]));
        AssertConflict("systemUsers", () => Change(new("Bob", SystemUsers: ["Ann"])));
    }

    [Fact]
    public void Disabling_an_account_keeps_its_role_and_ends_its_sign_ins()
    {
        var (events, credentials) = Change(new("Bob", Disabled: true));

        Assert.Equal((Role.Observer, true), (After(Bob, events).Role, After(Bob, events).Disabled));
        Assert.True(credentials.EndsSignIns);
    }

    [Fact]
    public void A_change_must_name_something_that_exists()
    {
        AssertInvalid(null, () => Change(new("Bob")));
        AssertInvalid("role", () => Change(new("Bob", (Role)9)));
    }

    [Fact]
    public void A_change_to_what_an_account_has_already_records_nothing() =>
        Assert.Empty(Change(new("Bob", Role.Observer, Disabled: false)).Item1.Events);

    [Theory]
    [InlineData(".")]
    [InlineData(" .. ")]
    public void Dots_are_no_name(string name) =>
        AssertInvalid("name", () => AddAccountHandler.Handle(new(name, Role.Reader, Password: null), []));

    [Theory]
    [InlineData("Observer, A.; Observer, B.", "Observer, B.", true)]
    [InlineData("Observer, A., Observer, B.", "Observer, B.", true)]
    [InlineData("Observer, A.; Observer, B.", "B. Observer", true)]
    [InlineData("A + B", "b", true)]
    [InlineData("A+B", "A", true)]
    [InlineData("Observer A AND Observer B", "Observer B", true)]
    [InlineData("Observer A (booker: Observer B)", "Observer B", true)]
    [InlineData("Observer A, Observer B & Observer C", "Observer B", true)]
    [InlineData("Observer A with Observer B.", "Observer B", true)]
    [InlineData("Party A/B", "Party A/B", true)]
    [InlineData("Observer, A.; Booker, B.", "Observer, B.", false)]
    [InlineData("Observer, A.; Booker, B.", "A. Booker", false)]
    [InlineData("Observer AB", "Observer A", false)]
    [InlineData("Observer A", "Observer", false)]
    public void A_person_is_found_among_a_book_s_observers(string written, string own, bool isFound) =>
        Assert.Equal(isFound, (Ann with { Observers = [own] }).IsObserver(written));

    [Fact]
    public void A_new_password_ends_the_sign_ins()
    {
        var password = new NewPassword("correct horse");

        var (events, credentials) = SetPasswordHandler.Handle(new("Bob", password), Bob);

        Only<PasswordSet>(events);
        Assert.Equal((password.Hash, true), (credentials.PasswordHash, credentials.EndsSignIns));
        AssertInvalid("password", () => new NewPassword("short"));
    }

    [Fact]
    public void A_token_is_named_by_the_start_of_its_hash_and_needs_an_enabled_account()
    {
        var (token, events, credentials) = IssueTokenHandler.Handle(Issue, Bob, new FakeTimeProvider());

        // The SHA-256 of "abc" is the first example of FIPS 180.
        Assert.Equal("ba7816bf", token.Id);
        Assert.Equal(new TokenIssued("ba7816bf", "Tablet"), Only<TokenIssued>(events));
        Assert.Null(credentials.NewToken.Expires);
        AssertConflict(null, () => IssueTokenHandler.Handle(Issue, Bob with { Disabled = true }, TimeProvider.System));
    }

    [Fact]
    public void A_token_is_revoked_only_from_its_own_account()
    {
        var (token, _, issued) = IssueTokenHandler.Handle(Issue, Bob, new FakeTimeProvider());
        Credential[] tokens = [issued.NewToken];

        var (events, credentials) = RevokeTokenHandler.Handle(new("Bob", token.Id), Bob, tokens);

        Assert.Equal(token.Id, Only<TokenRevoked>(events).Token);
        Assert.Equal(issued.NewToken, credentials.RevokedToken);
        AssertRefused<NotFoundException>("token", () => RevokeTokenHandler.Handle(new("Ann", token.Id), Ann, tokens));
    }

    private static (NewEvents, CredentialChanges) Change(ChangeAccount command) =>
        ChangeAccountHandler.Handle(command, Bob, new(Bob), [Ann, Bob]);
}
